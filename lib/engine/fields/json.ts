import { Decimal } from "@prisma/client/runtime/client";
import { msg } from "../i18n/translatable";
import { failingWith } from "../i18n/zod-messages";
import { parseJson } from "../model/exact-text";
import type { Column } from "../model/metadata";
import { type FieldKind, readingWith, Unreadable } from "./kind";

const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|(-?\d[\d.eE+-]*)/g;

/** Whether more text could make it JSON. Not every error names its position, but one at the very end does. */
function canGoOn(start: string): boolean {
  try {
    JSON.parse(start);
    return true;
  } catch (error) {
    return new RegExp(`^Unexpected end|at position ${start.length}( \\(.*\\))?$`).test(
      (error as Error).message,
    );
  }
}

function mistakeIn(text: string): Unreadable {
  let length = 0;
  for (let step = 2 ** Math.floor(Math.log2(text.length)); step >= 1; step /= 2)
    if (length + step <= text.length && canGoOn(text.slice(0, length + step))) length += step;
  const lines = text.slice(0, length).split("\n");
  const place = { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
  return new Unreadable(
    msg("This is not JSON. Look at line {line, number}, column {column, number}.", place),
  );
}

const schema = readingWith((text, untrimmed): unknown => {
  const value = parseJson(text);
  if (value === undefined) throw mistakeIn(untrimmed);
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

export function jsonKind({ list }: Pick<Column, "list">, input?: string): FieldKind {
  return {
    input: "textarea",
    help: msg(list ? "A JSON array." : "JSON."),
    blank: list ? [] : undefined,
    schema: () => (list ? listSchema : schema),
    format: (value) => JSON.stringify(value, null, 2),
    display: (value) => JSON.stringify(value),
    reading: () => "",
    describe: () => (input ? {} : { input: "staple:json" }),
  };
}
