"use client";

import type { KeyboardEvent, ReactNode } from "react";

function onKeyDown(event: KeyboardEvent): void {
  if (!["ArrowUp", "ArrowDown"].includes(event.key)) return;
  event.preventDefault();
  event.currentTarget.querySelector<HTMLButtonElement>(`[aria-keyshortcuts="${event.key}"]`)?.click();
}

/** Around the two buttons that move a row. While either has the focus, the arrow keys press them. */
export function MoveByArrows({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="flex gap-1" onKeyDown={onKeyDown}>
      {children}
    </div>
  );
}
