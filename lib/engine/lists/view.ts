// A list as the browser gets it. Rows are plain arrays, which are half the bytes of rendered ones.
import type { Choice, Look, Tone } from "../fields/kind";
import type { ActionView, FormView } from "../forms/view";
import type { RecordChoice } from "../records/choices";
import type { FilterControls, Selection } from "./filters/filter";

export interface TableView {
  path: string;
  /** The page that the table is on, for links that should come back to it. Null for the plain list. */
  returnUrl: string | null;
  columns: ColumnView[];
  /** The column whose cells link to the record. */
  linkColumn: number;
  /** After the cells come the form's texts of the columns that can be edited, and then the times in milliseconds. */
  rows: [key: string, ...texts: string[]][];
  marks: MarkView[];
  /** In a tree, where each row stands: how far to indent it, and the records above it. */
  places?: { depth: number; above: string }[];
  /** The name of a plugin's component that draws the rows. */
  layout?: string;
  /** A plugin's figures below the rows, or the URL that answers with them for the list's query. */
  footer?: { figures?: FooterFigure[]; href?: string };
}

export interface FooterFigure {
  /** The name of the column to stand under. `shortLabel` is for there. */
  column?: string;
  label: string;
  shortLabel: string;
  texts: string[];
}

export interface MarkView {
  label: string;
  tone?: Tone;
  drawing: string;
  /** Of the rows that have it. */
  keys: string[];
}

export interface ListView extends TableView {
  noun: string;
  nouns: string;
  mayCreate: boolean;
  notices: string[];
  search: string | null;
  filters: FilterView[];
  /** The plugins' parameters that are in use. The toolbar sends them along. */
  added: Record<string, string>;
  /** The list without its search and filters, if it has any. */
  clearHref: string | null;
  /** Set if the user's access rule lets them read none of the records. It says so. */
  outOfReach: string | null;
  display: DisplayView;
  tabs: Tab[];
  /** Answers how many records each tab has. */
  tabCountsHref: string;
  /** The plugins' controls in the toolbar. */
  controls: { name: string; data: object }[];
  /** The database has ended its query, so it has no rows. */
  isTooSlow?: boolean;
  /** The plugins' links at the end of the toolbar. */
  links: { href: string; label: string; drawing: string }[];
  /** By their name in the URL. */
  actions: Choice[];
  hasRowActions: boolean;
  /** The time before its rows were read, in milliseconds. */
  shownAt: number;
  count: string;
  /** Set while the count is capped. */
  exactCountHref: string | null;
  pages: Record<"first" | "previous" | "next" | "last", string | null>;
}

export interface ColumnView {
  name: string;
  label: string;
  isNumber?: boolean;
  tones?: Record<string, Tone | undefined>;
  look?: Look;
  cell?: string;
  /** For a column of times: where in a row its milliseconds are. */
  time?: { at: number; isAlwaysRelative?: boolean };
  /** For a column of images: where in a row the URL of its thumbnail is. */
  thumbnailAt?: number;
  sortHref?: string;
  /** Sorts by it after the present columns. */
  thenSortHref?: string;
  sorted?: "ascending" | "descending";
  /** Its place in an order of several columns. */
  sortRank?: number;
  edit?: {
    input: string;
    /** Where in a row its text is. */
    at: number;
    /** Absent if they must be asked for. */
    choices?: Choice[];
    isChoice: boolean;
  };
}

export interface DisplayView {
  columns: { name: string; label: string; shown: boolean; isAdded?: boolean; sortable: boolean }[];
  /** Whether there are columns to add, which are loaded like a filter's choices. */
  hasMore: boolean;
  /** The parameters of the present state. */
  sort: string[];
  size: number;
  /** The plugins' parameters that are chosen here. */
  selects: { name: string; label: string; value: string; choices: Choice[] }[];
  /** What each of them is when it is left out of the URL. */
  defaults: { columns: string; size: string };
}

export interface FilterView extends FilterControls<string> {
  name: string;
  label: string;
  selection: Selection;
  chip?: { text: string; removeHref: string };
}

export interface FilterPanel {
  name: string;
  search: string;
  choices: RecordChoice[];
  more: boolean;
  /** By "parameter=value". */
  counts: Record<string, string>;
}

/** What a list's URL asks to have open: a filter, the editor of a row, and the actions of a row. */
export interface Opened {
  panel: FilterPanel | null;
  editor: FormView | null;
  row: { key: string; actions: ActionView[] } | null;
}

export interface Tab {
  name: string;
  href: string;
  current: boolean;
  shared?: boolean;
  /** Set on the user's own views. */
  id?: number;
}
