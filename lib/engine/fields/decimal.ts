import { Decimal } from "@prisma/client/runtime/client";
import type { Column } from "../model/metadata";
import { type FieldKind, readingWith, Unreadable } from "./kind";
import { groupDigits, readNumber, unambiguous } from "./read-number";

// What Prisma makes of a Decimal with no native type, and of @db.Money.
const DEFAULT_SIZES = [65, 30];
const MONEY_SIZES = [18, 2];

export function decimalKind({ native }: Column): FieldKind<Decimal> {
  const [precision = Infinity, scale = Infinity] =
    native?.name === "Money" ? MONEY_SIZES : (native?.sizes ?? DEFAULT_SIZES);
  const wholeDigits = Number.isFinite(precision) ? precision - scale : 1000;

  // The database would round silently.
  const schema = readingWith((text) => {
    const value = readNumber(text, { whole: scale === 0 });
    if (value.decimalPlaces() > scale) throw new Unreadable(`Use at most ${scale} decimal places.`);
    if (value.abs().gte(`1e${wholeDigits}`)) {
      throw new Unreadable(`Use at most ${wholeDigits} digits before the decimal point.`);
    }
    return value;
  });

  // Amounts show their cents; a wide scale is not padded.
  const display = (value: Decimal): string => new Decimal(value).toFixed(scale <= 4 ? scale : undefined);
  return {
    input: "number",
    schema: () => schema,
    format: (value) => unambiguous(display(value)),
    display,
    reading: (value) => groupDigits(display(value)),
  };
}
