import type { Tone } from "../../lib/engine/fields/kind";

export interface CellProps {
  text: string;
  tone?: Tone;
}
