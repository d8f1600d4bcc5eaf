import { fromExactText, integerRange } from "../model/exact-text";
import type { Column } from "../model/metadata";
import { type FieldKind, readingWith, Unreadable } from "./kind";
import { groupDigits, readNumber } from "./read-number";

export function integerKind(column: Column): FieldKind {
  const schema = readingWith((text) => {
    const value = fromExactText(column, readNumber(text, { whole: true }).toFixed());
    if (value !== undefined) return value;
    throw new Unreadable(`Enter a number from ${integerRange(column).join(" to ")}.`);
  });
  return {
    input: "number",
    schema: () => schema,
    format: String,
    reading: (value) => groupDigits(String(value)),
  };
}
