// A record's key as one word that is safe in a path, a query and a field name: "12", "a~002Fb", "3,7".
import { groupBy } from "../group-by";
import { fromExactText, toExactText } from "./exact-text";
import { columnOf } from "./lookup";
import type { Model, Relation, Row } from "./metadata";

// Escape punctuation, and the first letter of a key that would look like a page's name, a new row or a hidden input.
const UNSAFE = /^(?=new|(?:import|export|bulk)$|_).|[^\w-]/g;
const EMPTY = "~";
// Only in the key of a view that has no unique one.
const NULL = "~~";

export function encodeKey(columns: string[], row: Row): string {
  return columns.map((name) => encodePart(row[name])).join(",");
}

function encodePart(value: unknown): string {
  return value === null ? NULL : toExactText(value).replace(UNSAFE, escapeCharacter) || EMPTY;
}

function escapeCharacter(character: string): string {
  return `~${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

export function keyOf(model: Model, row: Row): string {
  return encodeKey(model.key, row);
}

/** Null if no record could have this key. */
export function decodeKey(model: Model, key: string, columns = model.key): Row | null {
  const parts = key.split(",");
  if (parts.length !== columns.length || parts.includes("")) return null;
  const entries = columns.map((name, index): [string, unknown] => {
    if (parts[index] === NULL && model.key.includes(name) && !columnOf(model, name).required)
      return [name, null];
    const part = parts[index] === EMPTY ? "" : (parts[index] ?? "");
    const text = part.replace(/~([0-9a-f]{4})/g, (_, code: string) =>
      String.fromCharCode(parseInt(code, 16)),
    );
    return [name, fromExactText(columnOf(model, name), text)];
  });
  return entries.some(([, value]) => value === undefined) ? null : Object.fromEntries(entries);
}

/** Leaves out the keys that no record could have. */
export function decodeKeys(model: Model, keys: string[], columns = model.key): Row[] {
  return keys.flatMap<Row>((key) => decodeKey(model, key, columns) ?? []);
}

/** The values of `from`, under the names in `to`. Null if one is missing, as in an empty foreign key. */
export function mapKeyColumns(row: Row, from: string[], to: string[] = from): Row | null {
  const carried: Row = {};
  for (let index = 0; index < from.length; index++) {
    const value = row[from[index] as string];
    if (value == null) return null;
    carried[to[index] as string] = value;
  }
  return carried;
}

/** A Prisma `where` for exactly the records that equal one of `rows` in these columns. */
export function whereAny(columns: string[], rows: Row[]): Row {
  // Prisma has no `in` for Booleans or null.
  const listed = columns.findLast((name) =>
    rows.every((row) => typeof row[name] !== "boolean" && row[name] !== null),
  );
  const fixed = columns.filter((name) => name !== listed);
  const groups = [...groupBy(rows, (row) => encodeKey(fixed, row)).values()];
  const conditions = groups.map((group) => ({
    ...Object.fromEntries(fixed.map((name) => [name, group[0]?.[name]])),
    ...(listed && { [listed]: { in: group.map((row) => row[listed]) } }),
  }));
  // Prisma drops an empty OR that is nested in an AND, which would match everything.
  return conditions.length > 0 ? { OR: conditions } : whereNone(columns[0] ?? "");
}

/** A Prisma `where` for the records whose relation leads to one of `related`. It needs no join. */
export function whereRelatedTo({ from, to }: Pick<Relation, "from" | "to">, related: Row[]): Row {
  return whereAny(
    from,
    related.flatMap<Row>((row) => mapKeyColumns(row, to, from) ?? []),
  );
}

export function whereNone(column: string): Row {
  return { [column]: { in: [] } };
}

/** All of the conditions that are given. Null if none is. */
export function whereAll(...conditions: (Row | null | undefined | false)[]): Row | null {
  const given = conditions.filter((condition): condition is Row => Boolean(condition));
  return given.length > 1 ? { AND: given } : (given[0] ?? null);
}
