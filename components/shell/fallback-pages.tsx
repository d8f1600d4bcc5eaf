import type { ReactNode } from "react";
import { Missing } from "./missing";
import { Standalone } from "./standalone";
import { Unavailable } from "./unavailable";

/** For `error.tsx`. */
export function ErrorPage(): ReactNode {
  return (
    <Standalone>
      <Unavailable />
    </Standalone>
  );
}

/** For `not-found.tsx`. */
export function NotFoundPage(): ReactNode {
  return (
    <Standalone>
      <Missing />
    </Standalone>
  );
}
