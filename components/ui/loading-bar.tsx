import type { ReactNode } from "react";

/** A line at the top of the window, while an answer is awaited. */
export function LoadingBar({ isShown }: { isShown: boolean }): ReactNode {
  return isShown && <span aria-hidden className="loading-bar" />;
}
