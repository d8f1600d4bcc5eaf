import type { ReactNode } from "react";
import type { CellProps } from "staple/ui";

/** Only a raised priority gets a badge, so that it stands out from the rest. */
export function PriorityCell({ text, tone }: CellProps): ReactNode {
  return (
    <span className={tone ? "badge" : "text-muted"} data-tone={tone}>
      {text}
    </span>
  );
}
