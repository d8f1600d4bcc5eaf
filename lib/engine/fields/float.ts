import { Decimal } from "@prisma/client/runtime/client";
import { type FieldKind, readingWith, Unreadable } from "./kind";
import { groupDigits, readNumber, unambiguous } from "./read-number";

const schema = readingWith((text) => {
  const value = readNumber(text, { whole: false }).toNumber();
  if (!Number.isFinite(value)) throw new Unreadable("This number is too large.");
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
    display: withoutExponent,
    reading: (value) => groupDigits(withoutExponent(value)),
  };
}
