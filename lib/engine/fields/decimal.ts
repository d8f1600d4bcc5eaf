import { Decimal } from "@prisma/client/runtime/client";
import { msg } from "../i18n/translatable";
import type { Column } from "../model/metadata";
import { type FieldKind, readingWith, Unreadable } from "./kind";
import { showNumber, spellOutNumber } from "./number-formats";
import { readNumber, unambiguous } from "./read-number";

// What Prisma makes of a Decimal with no native type, and of @db.Money.
const DEFAULT_SIZES = [65, 30];
const MONEY_SIZES = [18, 2];

export function sizesOf({ native }: Column): { wholeDigits: number; scale: number } {
  const [precision = Infinity, scale = Infinity] =
    native?.name === "Money" ? MONEY_SIZES : (native?.sizes ?? DEFAULT_SIZES);
  return { wholeDigits: Number.isFinite(precision) ? precision - scale : 1000, scale };
}

export function decimalKind(column: Column): FieldKind<Decimal> {
  const { wholeDigits, scale } = sizesOf(column);
  // The database would round silently.
  const schema = readingWith((text) => {
    const value = readNumber(text, { whole: scale === 0 });
    if (value.decimalPlaces() > scale)
      throw new Unreadable(msg("Use at most {count, number} decimal places.", { count: scale }));
    if (value.abs().gte(`1e${wholeDigits}`)) {
      throw new Unreadable(
        msg("Use at most {count, number} digits before the decimal point.", { count: wholeDigits }),
      );
    }
    return value;
  });

  // Amounts show their cents; a wide scale is not padded.
  const fixed = (value: Decimal): string => new Decimal(value).toFixed(scale <= 4 ? scale : undefined);
  return {
    input: "number",
    schema: () => schema,
    format: (value) => unambiguous(fixed(value)),
    display: (value, locale) => showNumber(fixed(value), locale),
    reading: (value, locale) => spellOutNumber(fixed(value), locale),
  };
}
