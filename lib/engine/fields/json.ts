import { Decimal } from "@prisma/client/runtime/client";
import type { Column } from "../model/metadata";
import { type FieldKind, readingWith, Unreadable } from "./kind";

const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|(-?\d[\d.eE+-]*)/g;

const schema = readingWith((text): unknown => {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new Unreadable(`This is not JSON: ${(error as Error).message}`);
  }
  if (value === null) throw new Unreadable("For null, leave this empty.");
  const rounded = [...text.matchAll(STRING_OR_NUMBER)].find(
    ([, digits]) => digits && !new Decimal(digits).equals(Number(digits)),
  );
  if (rounded) throw new Unreadable(`${rounded[0]} would be rounded. Put it in quotes.`);
  return value;
});

const listSchema = schema.refine(
  (value) => Array.isArray(value) && !value.includes(null),
  'Enter a JSON array that holds no null, like [1, "two"].',
);

export function jsonKind({ list }: Column): FieldKind {
  return {
    input: "textarea",
    help: list ? "A JSON array." : "JSON.",
    blank: list ? [] : undefined,
    schema: () => (list ? listSchema : schema),
    format: (value) => JSON.stringify(value, null, 2),
    display: (value) => JSON.stringify(value),
  };
}
