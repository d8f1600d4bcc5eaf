import { decodeKey, encodeKey } from "../model/keys";
import type { Model, Row } from "../model/metadata";
import { NOT_A_CHOICE } from "./choice";
import { joinKeys } from "./input-text";
import { type FieldKind, readingWith, Unreadable } from "./kind";

/** One record of another model. The value holds the columns by which it is referred to. */
export function referenceKind(model: Model, columns: string[]): FieldKind<Row> {
  const schema = readingWith((text) => readReference(model, columns, text));
  return { input: "picker", schema: () => schema, format: (value) => encodeKey(columns, value) };
}

/** Several records. The text has a key on each line, sorted so that the same set reads the same. */
export function referencesKind(model: Model): FieldKind<Row[]> {
  const schema = readingWith((text) => text.split("\n").map((key) => readReference(model, model.key, key)));
  return {
    input: "picker",
    blank: [],
    schema: () => schema,
    format: (values) => joinKeys(values.map((value) => encodeKey(model.key, value))),
  };
}

function readReference(model: Model, columns: string[], text: string): Row {
  const value = decodeKey(model, text, columns);
  if (!value) throw new Unreadable(NOT_A_CHOICE);
  return value;
}
