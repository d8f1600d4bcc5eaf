// A list as the browser gets it. Rows are plain arrays, which are half the bytes of rendered ones.
import type { Tone } from "../fields/kind";
import type { FilterControls, Selection } from "./filters/filter";

export interface ListView {
  path: string;
  noun: string;
  nouns: string;
  /** This very page, for links that should come back to it. Null for the plain list. */
  returnUrl: string | null;
  notices: string[];
  search: string | null;
  filters: FilterView[];
  /** What the search form must send along to keep the rest of the state. */
  kept: [string, string][];
  /** The list without its search and filters, if it has any. */
  clearHref: string | null;
  columns: ColumnView[];
  /** The column whose cells link to the record. */
  linkColumn: number;
  rows: [key: string, ...cells: string[]][];
  /** In a tree, where each row stands: how far to indent it, and the records above it. */
  places?: { depth: number; above: string }[];
  count: string;
  pages: Record<"first" | "previous" | "next" | "last", string | null>;
}

export interface ColumnView {
  name: string;
  label: string;
  isNumber: boolean;
  tones?: Record<string, Tone | undefined>;
  sortHref?: string;
  sorted?: "ascending" | "descending";
}

export interface FilterView extends FilterControls {
  name: string;
  label: string;
  selection: Selection;
}
