import type { ReactNode } from "react";
import type { Tone } from "@/lib/engine/fields/kind";
import type { ColumnView } from "@/lib/engine/lists/view";
import { CUSTOM_CELLS } from "../custom/cells";

export interface CellProps {
  text: string;
  tone?: Tone;
}

export function renderCell(text: string, { cell = "", tones }: ColumnView): ReactNode {
  const Custom = CUSTOM_CELLS[cell];
  if (Custom) return <Custom text={text} tone={tones?.[text]} />;
  if (!text || !tones) return text;
  return (
    <span className="badge" data-tone={tones[text]}>
      {text}
    </span>
  );
}
