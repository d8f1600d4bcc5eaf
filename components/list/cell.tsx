import type { ReactNode } from "react";
import type { ColumnView } from "../../lib/engine/lists/view";
import type { CustomComponents } from "../shell/settings";

export type { CellProps } from "./cell-props";

export function renderCell(
  text: string,
  { cell = "", tones }: ColumnView,
  components?: CustomComponents,
): ReactNode {
  const Custom = components?.cells?.[cell];
  if (Custom) return <Custom text={text} tone={tones?.[text]} />;
  if (!text || !tones) return text;
  return (
    <span className="badge" data-tone={tones[text]}>
      {text}
    </span>
  );
}
