import type { ReactNode } from "react";
import { CenteredCard } from "./centered-card";
import { Unavailable } from "./unavailable";

/** For `error.tsx`. It must show even if the server is gone, so every page loads it, and it is kept small. */
export function ErrorPage(): ReactNode {
  return (
    <CenteredCard>
      <Unavailable />
    </CenteredCard>
  );
}
