import { msg } from "../i18n/translatable";
import { fromExactText, integerRange } from "../model/exact-text";
import type { Column } from "../model/metadata";
import { type FieldKind, readingWith, Unreadable } from "./kind";
import { spellOutNumber } from "./number-formats";
import { readNumber } from "./read-number";

export function integerKind(column: Column): FieldKind {
  const schema = readingWith((text) => {
    const value = fromExactText(column, readNumber(text, { whole: true }).toFixed());
    if (value !== undefined) return value;
    const [min = "", max = ""] = integerRange(column).map(String);
    throw new Unreadable(msg("Enter a number from {min} to {max}.", { min, max }));
  });
  return {
    input: "number",
    schema: () => schema,
    format: String,
    reading: (value, locale) => spellOutNumber(String(value), locale),
  };
}
