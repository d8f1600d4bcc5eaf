// What money and percentages share: a number with a unit, in a column that may hold it scaled.
import { Decimal } from "@prisma/client/runtime/client";
import { sizesOf } from "../../engine/fields/decimal";
import { type FieldKind, readingWith, Unreadable } from "../../engine/fields/kind";
import { msg } from "../../engine/i18n/translatable";
import { fromExactText, integerRange, toExactText } from "../../engine/model/exact-text";
import type { Column } from "../../engine/model/metadata";
import type { Locale } from "../../engine/user";
import { readAmount, shifted, showAmount, symbolOf, type Unit, writeAmount } from "./unit";

declare module "../../engine/fields/kind" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface FieldKind<Value> {
    /** Set for money and percentages. */
    unitFor?(locale: Locale): Unit;
    /** For money whose currency differs from record to record: the column that holds it. */
    currencyColumn?: string;
  }
}

export const AMOUNT_FILTER = "amount";

/** The API sends what it reads, which is the column's own number. This marks it, since it may be cents. */
const STORED = "stored:";

/** Without a `column`, the value is a Decimal of any size. */
export function amountKind(unitOf: (locale: Locale) => Unit, column?: Column): FieldKind {
  const unitFor = (locale: Locale): Unit => fitted(unitOf(locale), column);
  const writingWith =
    (write: typeof writeAmount) =>
    (value: unknown, locale: Locale): string => {
      const unit = unitFor(locale);
      return write(shifted(value, -unit.shift), unit, locale);
    };
  return {
    input: "number",
    filter: AMOUNT_FILTER,
    unitFor,
    schema: (locale) => readingWith((text) => read(text, unitFor(locale), locale, column)),
    format: writingWith(writeAmount),
    reading: writingWith(writeAmount),
    display: writingWith(showAmount),
    describe: ({ user }) => ({ unit: symbolOf(unitFor(user), user) }),
    fromJson: (value) =>
      STORED + (typeof value === "number" ? new Decimal(value).toFixed() : toExactText(value)),
  };
}

export function scaleOf(column?: Column): number {
  if (!column || column.type === "Float") return Infinity;
  return column.type === "Decimal" ? sizesOf(column).scale : 0;
}

/** With no more decimals than the column holds, since the database would round silently. */
function fitted(unit: Unit, column?: Column): Unit {
  const mostDecimals = Math.min(unit.mostDecimals, scaleOf(column) + unit.shift);
  return { ...unit, mostDecimals };
}

function read(text: string, unit: Unit, locale: Locale, column?: Column): unknown {
  const isStored = text.startsWith(STORED);
  const asStored = { ...unit, shift: 0, mostDecimals: unit.mostDecimals - unit.shift };
  const number = isStored
    ? readStored(text.slice(STORED.length), asStored, locale)
    : shifted(readAmount(text, unit, locale), unit.shift);
  if (!column) return number;
  const [min, max] = rangeOf(column);
  if (number.gte(min) && number.lte(max)) return fromExactText(column, number.toFixed());
  const write = (limit: Decimal): string =>
    isStored ? limit.toFixed() : writeAmount(shifted(limit, -unit.shift), unit, locale);
  throw new Unreadable(msg("Enter a number from {min} to {max}.", { min: write(min), max: write(max) }));
}

function readStored(text: string, unit: Unit, locale: Locale): Decimal {
  if (!/^-?\d+(\.\d+)?$/.test(text))
    throw new Unreadable(
      msg(unit.mostDecimals === 0 ? "Enter a whole number." : "Enter a number, like 1234.50."),
    );
  // With more decimals than three, a point cannot be taken for a mark between thousands.
  return readAmount(text.includes(".") ? `${text}000` : text, unit, locale);
}

const MOST_DIGITS = 300;

export function rangeOf(column: Column): [min: Decimal, max: Decimal] {
  if (column.type === "Int" || column.type === "BigInt") {
    const [min, max] = integerRange(column);
    return [shifted(min, 0), shifted(max, 0)];
  }
  const { wholeDigits, scale } = column.type === "Decimal" ? sizesOf(column) : { wholeDigits: 15, scale: 0 };
  const nines = (count: number): string => "9".repeat(Math.max(0, Math.min(count, MOST_DIGITS)));
  const max = `0${nines(wholeDigits)}.${nines(scale)}0`;
  return [new Decimal(`-${max}`), new Decimal(max)];
}
