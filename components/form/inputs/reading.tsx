import type { ReactNode } from "react";
import type { FieldView } from "../../../lib/engine/forms/view";

/** How the server read what is typed, where there is more than one way. */
export function Reading({ field }: { field: FieldView }): ReactNode {
  return (
    <p aria-live="polite" className="text-muted text-xs empty:sr-only">
      {field.reading}
    </p>
  );
}
