// Turns a JSON body, keyed like the form, into what a browser would have sent.
import { hash } from "node:crypto";
import { Decimal } from "@prisma/client/runtime/client";
import type { Field } from "../../engine/fields/field";
import { joinKeys } from "../../engine/fields/input-text";
import { unambiguous } from "../../engine/fields/read-number";
import { lengthOf, tooLong } from "../../engine/fields/text";
import type { Section } from "../../engine/forms/form";
import { join, removeName, TOKEN, DIGEST } from "../../engine/forms/names";
import { inEnglish } from "../../engine/i18n/translate";
import { limits } from "../../engine/limits";
import { encodeKey } from "../../engine/model/keys";
import type { Row } from "../../engine/model/metadata";
import { isObject } from "../../engine/options/check-options";
import { formatCount, shorten } from "../../engine/wording";
import { TooLarge } from "./parse-json";

export interface Body {
  data: FormData;
  /** By field path. */
  errors: Record<string, string>;
  /** For each row, its path in the form and in the body: "addresses.new-0" and "addresses.0". */
  rows: Map<string, string>;
  /** How many fields, rows and items of lists it has named so far. */
  count: number;
  /** For each value, its input, its text and its place in the body. */
  given: [string, string, string][];
  /** Of those, the ones that are too long for any field, with their errors. */
  tooLong: { input: string; place: string; error: string }[];
}

export function readBody(sections: Section[], json: unknown, idempotencyKey?: string | null): Body {
  const body: Body = { data: new FormData(), errors: {}, rows: new Map(), count: 0, given: [], tooLong: [] };
  readEntry(body, { fields: [], sections, model: null }, json, "", "");
  body.data.set("save", "");
  if (idempotencyKey) {
    body.data.set(TOKEN, idempotencyKey);
    body.data.set(DIGEST, digestOf(json));
  }
  return body;
}

/** The same for two bodies that differ only in the order of their keys. */
function digestOf(json: unknown): string {
  const sortKeys = (_: string, value: unknown): unknown =>
    isObject(value)
      ? Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)))
      : value;
  return hash("sha256", JSON.stringify(json, sortKeys));
}

function countFields(body: Body, more: number): void {
  body.count += more;
  // A row and its id are no fields of a form, so they get as much room again.
  if (body.count <= 2 * limits.fieldsInRequest) return;
  throw new TooLarge(`This body has more fields than the limit of ${formatCount(limits.fieldsInRequest)}.`);
}

/** An error repeats a name that the form does not have. */
const LONGEST_NAME = 100;

type Holder = Pick<Section, "fields" | "sections" | "model" | "ownerFields">;

/** `path` is in the form, and `place` in the body. */
function readEntry(
  body: Body,
  holder: Holder,
  json: unknown,
  path: string,
  place: string,
  ignored: string[] = [],
): void {
  if (!isObject(json)) return void (body.errors[place] = "This must be an object.");
  const entries = flatEntries(holder.fields, json);
  countFields(body, entries.length);
  for (const [name, value] of entries) {
    const field = [...holder.fields, ...(holder.ownerFields ?? [])].find((each) => each.name === name);
    const section = holder.sections.find((each) => each.name === name);
    const input = join(path, name);
    const at = join(place, shorten(name, LONGEST_NAME));
    const type = field?.jsonPath ? undefined : holder.model?.columns[name]?.type;
    if (field) readValue(body, field, givenFor(field, value, type), input, at, type);
    else if (section?.isKeyed) readRows(body, section, value, input, at);
    else if (section) readEntry(body, section, value, input, at);
    else if (name === "_remove" && value === true) body.data.append(removeName(path), "true");
    else if (!ignored.includes(name)) body.errors[at] = "The form has no such section or field.";
  }
}

/** The keys of a nested object in a Json column are fields such as "size.width". Null for the object empties them all. */
function flatEntries(fields: Field[], json: Row, prefix = ""): [string, unknown][] {
  return Object.entries(json).flatMap(([key, value]): [string, unknown][] => {
    const name = prefix + key;
    const inner = fields.filter((field) => field.name.startsWith(`${name}.`));
    if (inner.length > 0 && value === null) return inner.map((field) => [field.name, null]);
    return inner.length > 0 && isObject(value) ? flatEntries(inner, value, `${name}.`) : [[name, value]];
  });
}

function givenFor({ kind }: Field, value: unknown, type?: string): unknown {
  if (value === null) return value;
  if (type === "Json") return JSON.stringify(value);
  return kind.fromJson && value !== "" && !isInexact(value) ? kind.fromJson(value) : value;
}

function isInexact(value: unknown): boolean {
  return typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

/** A list, in which a row with an id is an existing one, or an object by key. */
function readRows(body: Body, section: Section, json: unknown, path: string, place: string): void {
  if (!Array.isArray(json) && !isObject(json)) return void (body.errors[place] = "This must be a list.");
  const key = section.model?.key ?? [];
  const hasKey = (row: unknown): row is Row =>
    isObject(row) && key.length > 0 && key.every((name) => row[name] != null);
  const { length } = Object.keys(json);
  const added = Array.isArray(json) ? json.filter((row) => !hasKey(row)).length : 0;
  // As on a page, a section's rows may all be removed and as many added.
  if (added > limits.rowsInSection || length > 3 * limits.rowsInSection) {
    body.errors[place] =
      `This has ${formatCount(length)} rows, and the limit is ${formatCount(limits.rowsInSection)}.`;
    return;
  }
  countFields(body, length);
  for (const [index, row] of Object.entries(json)) {
    const own = join(path, !Array.isArray(json) ? index : hasKey(row) ? encodeKey(key, row) : `new-${index}`);
    body.rows.set(own, join(place, index));
    readEntry(body, section, row, own, join(place, index), [...key, "_remove"]);
  }
}

function readValue(
  body: Body,
  field: Field,
  value: unknown,
  input: string,
  place: string,
  type?: string,
): void {
  if (Array.isArray(value)) countFields(body, value.length);
  const items = [value].flat();
  if (items.some((item) => isObject(item) || Array.isArray(item)))
    return void (body.errors[place] = "This must be a value, or for a relation an id.");
  if (type !== "Float" && items.some(isInexact))
    return void (body.errors[place] = "This number is too long for JSON. Send it as a string.");
  const texts = items.map((item) => {
    if (item === null) return "";
    if (field.target?.columns.length === 1) return encodeKey(["id"], { id: item });
    const text = typeof item === "number" ? new Decimal(item).toFixed() : String(item);
    // JSON numbers always use a decimal point, whatever the user's locale.
    return field.input === "number" || type === "Float" || type === "Decimal" ? unambiguous(text) : text;
  });
  const text = field.target?.multiple
    ? joinKeys(texts)
    : Array.isArray(value)
      ? JSON.stringify(texts)
      : (texts[0] ?? "");
  body.given.push([input, text, place]);
  if (!field.target?.multiple && lengthOf(text) > limits.textLength)
    body.tooLong.push({ input, place, error: inEnglish(tooLong(text, limits.textLength)) });
  if (field.target?.multiple) for (const key of ["", ...texts]) body.data.append(input, key);
  else if (Array.isArray(value) && field.kind.blank === undefined)
    body.errors[place] = "This must be one value, not a list.";
  else body.data.append(input, text);
}
