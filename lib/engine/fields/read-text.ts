// The one way from typed text to a value, for forms, list edits, imports and the API.
import { limits } from "../limits";
import type { Locale } from "../user";
import { formatCount } from "../wording";
import { withAsciiDigits } from "./digits";
import { type Field, takesSecret } from "./field";
import { schemaOf } from "./kind";
import { trimLine, withoutInvisible } from "./pasted-text";
import { lengthOf } from "./text";

export type Parsed = { value: unknown; error?: undefined } | { value?: undefined; error: string };

/** Without what a paste brings along unseen. A secret and a text of many lines are taken exactly as typed. */
export function normalizeText(field: Field, text: string): string {
  if (takesSecret(field) || field.input === "textarea" || text.trim().includes("\n")) return text;
  if (["number", "date", "date-time"].includes(field.input)) return withAsciiDigits(withoutInvisible(text));
  return field.isProse ? trimLine(text) : withoutInvisible(text);
}

/** `text` must not be blank. */
export function readText(field: Field, text: string, locale: Locale): Parsed {
  if (lengthOf(text) > limits.textLength) {
    return {
      error: `Use at most ${formatCount(limits.textLength)} characters. This has ${formatCount(lengthOf(text))}.`,
    };
  }
  const { success, data, error } = schemaOf(field.kind, locale).safeParse(normalizeText(field, text));
  return success ? { value: data } : { error: error.issues[0]?.message ?? "This is not valid." };
}
