import { Decimal } from "@prisma/client/runtime/client";
import { msg } from "../i18n/translatable";
import { failingWith } from "../i18n/zod-messages";
import type { Column } from "../model/metadata";
import { type FieldKind, readingWith, Unreadable } from "./kind";

const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|(-?\d[\d.eE+-]*)/g;

const schema = readingWith((text): unknown => {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new Unreadable(msg("This is not JSON: {reason}", { reason: (error as Error).message }));
  }
  if (value === null) throw new Unreadable(msg("For null, leave this empty."));
  const rounded = [...text.matchAll(STRING_OR_NUMBER)].find(
    ([, digits]) => digits && !new Decimal(digits).equals(Number(digits)),
  );
  if (rounded)
    throw new Unreadable(msg("{number} would be rounded. Put it in quotes.", { number: rounded[0] }));
  return value;
});

const listSchema = schema.refine(
  (value) => Array.isArray(value) && !value.includes(null),
  failingWith(msg('Enter a JSON array that holds no null, like [1, "two"].')),
);

export function jsonKind({ list }: Column): FieldKind {
  return {
    input: "textarea",
    help: msg(list ? "A JSON array." : "JSON."),
    blank: list ? [] : undefined,
    schema: () => (list ? listSchema : schema),
    format: (value) => JSON.stringify(value, null, 2),
    display: (value) => JSON.stringify(value),
  };
}
