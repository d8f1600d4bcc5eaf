import { z } from "zod";
import { msg } from "../i18n/translatable";
import { translate } from "../i18n/translate";
import type { FieldKind } from "./kind";

const schema = z
  .string()
  .transform((text) => text.replace(/\s/g, ""))
  .pipe(z.base64(msg("Enter the bytes as Base64.").key))
  .transform((text) => new Uint8Array(Buffer.from(text, "base64")));

export function bytesKind(): FieldKind<Uint8Array> {
  return {
    input: "textarea",
    help: msg("As Base64."),
    schema: () => schema,
    format: (value) => Buffer.from(value).toString("base64"),
    display: ({ length }, locale) =>
      translate(msg("{count, plural, one {# byte} other {# bytes}}", { count: length }), locale),
  };
}
