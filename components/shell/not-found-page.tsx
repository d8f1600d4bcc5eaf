import type { ReactNode } from "react";
import { Missing } from "./missing";
import { useSettings } from "./settings";
import { Standalone } from "./standalone";

/** For `not-found.tsx`. */
export function NotFoundPage(): ReactNode {
  return (
    <Standalone>
      <Missing home={useSettings().urls.home} />
    </Standalone>
  );
}
