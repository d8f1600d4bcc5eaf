import { Decimal } from "@prisma/client/runtime/client";
import { msg } from "../i18n/translatable";
import { type FieldKind, readingWith, Unreadable } from "./kind";
import { showNumber, spellOutNumber } from "./number-formats";
import { readNumber, unambiguous } from "./read-number";

const schema = readingWith((text) => {
  const value = readNumber(text, { whole: false }).toNumber();
  if (!Number.isFinite(value)) throw new Unreadable(msg("This number is too large."));
  return value;
});

function withoutExponent(value: number): string {
  return new Decimal(value).toFixed();
}

export function floatKind(): FieldKind<number> {
  return {
    input: "number",
    schema: () => schema,
    format: (value) => unambiguous(withoutExponent(value)),
    display: (value, locale) => showNumber(withoutExponent(value), locale),
    reading: (value, locale) => spellOutNumber(withoutExponent(value), locale),
  };
}
