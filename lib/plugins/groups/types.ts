// A list's totals and groups, for the page, charts, widgets, exports and the API. All texts are in the user's language.
import type { Tone } from "../../engine/fields/kind";

/** What is worked out for a set of records: their count, or a total. */
export interface Figure {
  /** "count", or its name in `_totals`, such as "total.sum". */
  name: string;
  label: string;
  /** A duration's amounts are seconds, and a date's are milliseconds since 1970. */
  type: "count" | "number" | "money" | "duration" | "date";
  /** Whether the figures of several groups may be added, as in stacked bars. */
  isAdditive: boolean;
  /** Writes any amount of it, such as a step on an axis. */
  format(value: number, currency?: string): string;
  /** A cell's amounts for a program. Money whose currency differs from record to record is an object, by currency. */
  toJson(amounts: Amount[]): unknown;
}

export interface Amount {
  /** As people read it: euros and not cents. Use it to draw and to compare. */
  value: number;
  /** In the column's own unit, with every digit. A date is in ISO 8601. */
  exact: string;
  text: string;
  currency?: string;
}

/** A set of records. */
export interface Cell {
  count: number;
  /** The list of these records. */
  href: string;
  /** By figure, "count" included. There is one for each currency, and none if no record has a value. */
  amounts: Record<string, Amount[]>;
}

export interface Group extends Cell {
  /** A choice's value, a record's key, or the first day of a period. It is null for the records that have none. */
  value: string | number | boolean | null;
  label: string;
  tone?: Tone;
}

export interface Grouping {
  /** Its name in `_group`, such as "createdAt.month". */
  name: string;
  label: string;
  /** Set for a date. Its groups are then consecutive periods, empty ones included, unless `_order` says otherwise. */
  period?: "day" | "week" | "month" | "year";
  /** There would be too many empty periods, so they are left out. */
  hasGaps?: boolean;
  /** A record can be in several of its groups, as with tags. */
  overlaps: boolean;
}

export interface Totals {
  /** The count, and then each total. */
  figures: Figure[];
  /** The one that a chart or a two-way table shows. */
  figure: Figure;
  /** All the records that match. */
  all: Cell;
}

export interface Groups extends Totals {
  by: [Grouping] | [Grouping, Grouping];
  /** The groups of the first grouping. `cells` has an entry for each of `columns`, which is null if it has no record. */
  rows: (Group & { cells: (Cell | null)[] })[];
  /** The groups of the second grouping, if there is one. */
  columns: Group[];
  /** Whether there are more groups than the limit. `all` still covers every record. */
  isCut: boolean;
}
