// The one way from typed text to a value, for forms, list edits, imports and the API.
import { translate } from "../i18n/translate";
import { inLanguageOf, problemIn } from "../i18n/zod-messages";
import { limits } from "../limits";
import type { Locale } from "../user";
import { withAsciiDigits } from "./digits";
import { type Field, takesSecret } from "./field";
import { isMultiline, schemaOf } from "./kind";
import { trimLine, withoutInvisible } from "./pasted-text";
import { lengthOf, tooLong } from "./text";

export type Parsed = { value: unknown; error?: undefined } | { value?: undefined; error: string };

/** Without what a paste brings along unseen. A secret and a text of many lines are taken exactly as typed. */
export function normalizeText(field: Field, text: string): string {
  if (takesSecret(field) || isMultiline(field.input) || text.trim().includes("\n")) return text;
  if (["number", "date", "date-time"].includes(field.input)) return withAsciiDigits(withoutInvisible(text));
  return field.isProse ? trimLine(text) : withoutInvisible(text);
}

/** `text` must not be blank. */
export function readText(field: Field, text: string, locale: Locale): Parsed {
  if (lengthOf(text) > limits.textLength) {
    return {
      error: translate(tooLong(text, limits.textLength), locale),
    };
  }
  const { success, data, error } = schemaOf(field.kind, locale).safeParse(
    normalizeText(field, text),
    inLanguageOf(locale),
  );
  return success ? { value: data } : { error: translate(problemIn(error), locale) };
}
