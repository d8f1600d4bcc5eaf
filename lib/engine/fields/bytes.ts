import { z } from "zod";
import { formatCount } from "../wording";
import type { FieldKind } from "./kind";

const schema = z
  .string()
  .transform((text) => text.replace(/\s/g, ""))
  .pipe(z.base64("Enter the bytes as Base64."))
  .transform((text) => new Uint8Array(Buffer.from(text, "base64")));

export function bytesKind(): FieldKind<Uint8Array> {
  return {
    input: "textarea",
    help: "As Base64.",
    schema: () => schema,
    format: (value) => Buffer.from(value).toString("base64"),
    display: ({ length }) => `${formatCount(length)} ${length === 1 ? "byte" : "bytes"}`,
  };
}
