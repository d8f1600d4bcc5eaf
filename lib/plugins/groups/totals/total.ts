import type { Translatable } from "../../../engine/i18n/translatable";
import type { Source } from "../sql/source";
import type { Amount, Figure } from "../types";

export const FUNCTIONS = ["sum", "avg", "median", "min", "max"] as const;

export type TotalFunction = (typeof FUNCTIONS)[number];

/** What can be totalled: a number, a date, or the time between two dates. */
export interface Quantity {
  /** "total", or "createdAt-solvedAt". */
  name: string;
  label: Translatable;
  type: Exclude<Figure["type"], "count">;
  /** The functions that suit it. The first is the usual one. */
  functions: TotalFunction[];
  /** Its numbers may have more digits than JavaScript's, so JSON has them as text. */
  isLong?: boolean;
  /** The column that holds each record's currency. */
  currencyColumn?: string;
  /** A number for each record. */
  sql(source: Source): string;
  /** `exact` is the database's result, and `currency` what `currencyColumn` holds. */
  amountOf(exact: string, take: TotalFunction, currency: string | null): Amount;
  format: Figure["format"];
}

export interface Total {
  /** Its name in `_totals`. */
  name: string;
  label: Translatable;
  quantity: Quantity;
  take: TotalFunction;
}
