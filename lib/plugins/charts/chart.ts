// What a chart shows, before it has a size. All texts are in the user's language.
import type { Tone } from "../../engine/fields/kind";
import type { Figure } from "../groups/types";

/** The parameter of a list's URL. */
export const CHART = "_chart";

const KINDS = ["bars", "stacked", "lines"] as const;

export type ChartKind = (typeof KINDS)[number];

export function chartKindOf(text: string | null | undefined): ChartKind | undefined {
  return KINDS.find((kind) => kind === text);
}

export interface Point {
  value: number;
  text: string;
  /** The list of its records. A period that has none has no list. */
  href?: string;
}

export interface Category {
  label: string;
  /** For the axis. */
  short: string;
}

/** One axis. Each currency has its own. */
export interface Panel {
  currency?: string;
  /** By series, and then by category. Null is a gap. */
  points: (Point | null)[][];
}

export interface Chart {
  kind: ChartKind;
  title: string;
  figure: Pick<Figure, "type" | "format">;
  /** The categories are periods, in their order. */
  isTime: boolean;
  categories: Category[];
  /** Empty if there is only one, which then needs no legend. */
  series: string[];
  /** By series, the tone that its badge has in the table. */
  tones?: (Tone | undefined)[];
  /** Empty if there is nothing to draw. */
  panels: Panel[];
  /** What it leaves out, or draws otherwise than was asked. */
  notes: string[];
}
