// Pages by the values of the last row, not by an offset, so that a deep page is as quick as the first.
// Null sorts after every value, as it does in PostgreSQL and its indexes.
import { readable } from "../access/readable";
import { z } from "zod";
import { fromExactText, toExactText } from "../model/exact-text";
import type { Model, Row } from "../model/metadata";
import { nest, type Path, readPath, whereNotNull, whereNull } from "../model/paths";
import { type Query, whereUnique } from "../model/table";
import type { Context } from "../context";

export interface SortKey {
  path: Path;
  descending: boolean;
}

/** As `before`, it asks for the last page. */
export const END = "end";

/** Ends an order with the record's key, in the last direction so that one index serves both. */
export function totalOrder(sort: SortKey[], key: Path[]): SortKey[] {
  const descending = sort.at(-1)?.descending ?? false;
  const distinct = sort.filter(
    ({ path }, index) => sort.findIndex((other) => other.path.name === path.name) === index,
  );
  const missing = key.filter(({ name }) => !sort.some(({ path }) => path.name === name));
  return [...distinct, ...missing.map((path) => ({ path, descending }))];
}

export function reversed(order: SortKey[]): SortKey[] {
  return order.map(({ path, descending }) => ({ path, descending: !descending }));
}

export function encodeCursor(order: SortKey[], row: Row): string {
  const texts = order
    .map(({ path }) => readPath(row, path))
    .map((value) => (value === null ? null : toExactText(value)));
  return Buffer.from(JSON.stringify(texts)).toString("base64url");
}

const cursorTexts = z.array(z.string().nullable());

/** Null if it is malformed, or was made for another order. */
export function decodeCursor(order: SortKey[], cursor: string): unknown[] | null {
  let texts: (string | null)[];
  try {
    texts = cursorTexts.parse(JSON.parse(Buffer.from(cursor, "base64url").toString()));
  } catch {
    return null;
  }
  if (texts.length !== order.length) return null;
  const values = order.map(({ path }, index) => {
    const text = texts[index];
    return text == null ? (path.nullable ? null : undefined) : fromExactText(path.column, text);
  });
  return values.includes(undefined) ? null : values;
}

export interface KeysetQuery {
  where: Row;
  select: Row;
  order: SortKey[];
  /** The values of the row to start after. */
  after: unknown[] | null;
  take: number;
}

export async function findAfter(context: Context, model: Model, query: KeysetQuery): Promise<Row[]> {
  const { where, select, order, after, take } = query;
  const orderBy = order.map(({ path, descending }) => nest(path, descending ? "desc" : "asc"));
  const rows: Row[] = [];
  for (const stretch of after ? stretchesAfter(model, order, after) : [{ where: {} }]) {
    const found = await readable(context, model).findMany({
      ...stretch,
      where: { AND: [where, stretch.where ?? {}] },
      select,
      orderBy,
      take: take - rows.length,
    });
    rows.push(...found);
    if (rows.length === take) break;
  }
  return rows;
}

/**
 * What follows a row, as consecutive ranges of the order: its ties first, and so on outwards. Each is one
 * index scan, where a single OR of them all would read the index from its start.
 */
function stretchesAfter(model: Model, order: SortKey[], values: unknown[]): Query[] {
  const equals = order.map(({ path }, index) =>
    values[index] === null ? whereNull(path) : nest(path, values[index]),
  );
  const within = (index: number, range: Row): Query => ({
    where: { AND: [...equals.slice(0, index), range] },
  });
  const outwards = (count: number): Query[] =>
    order
      .slice(0, count)
      .map((key, index) => beyond(key, values[index]).map((range) => within(index, range)))
      .reverse()
      .flat();

  // A Date has no microseconds, so within the row's millisecond it is left to Prisma's own cursor.
  // So are bytes, which Prisma cannot compare. A view without a unique key has no such cursor.
  const fine = order.findIndex(
    ({ path }, index) => (hasMicroseconds(path) || path.column.type === "Bytes") && values[index] !== null,
  );
  const [key, value] = [order[fine], values[fine]];
  if (!key || model.uniques.length === 0) return outwards(order.length);
  const row = Object.fromEntries(order.map(({ path }, index) => [path.name, values[index]]));
  if (!(value instanceof Date))
    return [{ ...within(fine, {}), cursor: whereUnique(model, row), skip: 1 }, ...outwards(fine)];
  const sameMillisecond = within(fine, nest(key.path, { gte: value, lt: new Date(value.getTime() + 1) }));
  return [{ ...sameMillisecond, cursor: whereUnique(model, row), skip: 1 }, ...outwards(fine + 1)];
}

function hasMicroseconds({ column: { native } }: Path): boolean {
  return native !== undefined && native.name.startsWith("Time") && (native.sizes[0] ?? 6) > 3;
}

function beyond({ path, descending }: SortKey, value: unknown): Row[] {
  if (value === null) return descending ? [whereNotNull(path)] : [];
  const nulls = path.nullable && !descending ? [whereNull(path)] : [];
  const choices: unknown[] | undefined = path.column.type === "Boolean" ? [false, true] : path.column.choices;
  if (!descending && hasMicroseconds(path))
    return [nest(path, { gte: new Date((value as Date).getTime() + 1) }), ...nulls];
  if (!choices) return [nest(path, { [descending ? "lt" : "gt"]: value }), ...nulls];

  // Prisma cannot compare these, but they sort in the order in which they are declared.
  const inOrder = descending ? choices.toReversed() : choices;
  return [...inOrder.slice(inOrder.indexOf(value) + 1).map((choice) => nest(path, choice)), ...nulls];
}
