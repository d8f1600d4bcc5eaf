// A cell of an export for people. Its text is what a list shows, and a workbook has the number behind that.
import type { FieldKind } from "../../../engine/fields/kind";
import { withoutLanguage } from "../../../engine/i18n/translate";
import type { User } from "../../../engine/user";
import type {} from "../../field-kinds";
import { shifted, symbolOf, type Unit } from "../../field-kinds/unit";
import { serialOf } from "../sheets/write-workbook";

export interface ReadableCell {
  text: string;
  number?: string;
  /** A workbook's format code, or the number of a format that is built in. */
  format?: string | number;
  isBold?: boolean;
}

type Numeric = Pick<ReadableCell, "number" | "format">;

// A spreadsheet shows these two in its reader's own way of writing dates.
const DAY = 14;
const MOMENT = 22;

/** Returns what a workbook has for a value of this kind. It is empty for one that stays text. */
export function numericOf(kind: FieldKind, value: unknown, user: User): Numeric {
  if (value == null || Array.isArray(value) || kind.choices) return {};
  const unit = kind.unitFor?.(user);
  if (unit) return amountOf(shifted(value, -unit.shift).toFixed(), unit, user);
  if (kind.input === "date" || kind.input === "date-time")
    return dateOf(kind.format(value, user), kind.input === "date");
  if (kind.input !== "number") return {};
  const digits = kind.format(value, withoutLanguage(user));
  const decimals = typeof value === "object" ? decimalsOf(digits) : 0;
  // A whole number may be a year or an id, so its digits are not grouped.
  return numberOf(digits, decimals > 0 ? grouped(decimals) : digits.includes(".") ? undefined : "0");
}

/** `digits` is the amount as people read it: euros and not cents, and 19 for 19%. */
export function amountOf(digits: string, unit: Unit, user: User): Numeric {
  const decimals = Math.max(unit.fewestDecimals, Math.min(decimalsOf(digits), unit.mostDecimals));
  if (unit.isPercent) return numberOf(shifted(digits, -2).toFixed(), `${grouped(decimals)}%`);
  const { text, isBefore } = symbolOf(unit, user);
  // A code such as "CHF" needs a space, where a sign such as "€" does not.
  const symbol = isBefore ? `"${text.replace(/\p{L}$/u, "$& ")}"` : `" ${text}"`;
  return numberOf(
    digits,
    !text ? grouped(decimals) : isBefore ? symbol + grouped(decimals) : grouped(decimals) + symbol,
  );
}

/** `text` is as on the user's clock. A workbook has no days before March 1900. */
export function dateOf(text: string, isDay: boolean): Numeric {
  const [clock] = /^\d{4}-\d\d-\d\d( [\d:.]+)?/.exec(text) ?? [];
  return clock && clock >= "1900-03" ? { number: String(serialOf(clock)), format: isDay ? DAY : MOMENT } : {};
}

export function grouped(decimals: number): string {
  return decimals > 0 ? `#,##0.${"0".repeat(decimals)}` : "#,##0";
}

function decimalsOf(digits: string): number {
  return digits.split(".")[1]?.length ?? 0;
}

/** A workbook's number has 15 digits, and cannot be infinite. */
function numberOf(number: string, format?: string): Numeric {
  return /^-?(\d\.?){1,15}$/.test(number.replace(/(\.\d*?)0+$/, "$1")) ? { number, format } : {};
}
