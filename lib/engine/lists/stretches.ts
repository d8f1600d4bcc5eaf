// Cuts an order into consecutive ranges, each of which an index can serve.
import type { Model, Row } from "../model/metadata";
import { nest, type Path, whereNotNull, whereNull } from "../model/paths";
import { type Query, whereUnique } from "../model/table";
import type { SortKey } from "./keyset";

export interface Stretch extends Pick<Query, "cursor" | "skip"> {
  where: Row;
  /** How many of the order's first keys have the same value in all its rows. */
  settled: number;
}

/** The whole order. Nulls are set apart where sorting them would read them all. */
export function stretchesFromStart(model: Model, [first]: SortKey[]): Stretch[] {
  if (!first?.path.nullable || hasIndexForTies(model, first.path)) return [{ where: {}, settled: 0 }];
  const stretches = [
    { where: whereNotNull(first.path), settled: 0 },
    { where: whereNull(first.path), settled: 1 },
  ];
  return first.descending ? stretches.reverse() : stretches;
}

/** No index spans two tables, and that of a unique column does not order its nulls. */
export function hasIndexForTies({ uniques }: Model, { name, relations }: Path): boolean {
  return relations.length === 0 && !uniques.some((unique) => unique.join() === name);
}

/** What follows a row: its ties first, and so on outwards. A single OR of them all would read the index from its start. */
export function stretchesAfter(model: Model, order: SortKey[], values: unknown[]): Stretch[] {
  const equals = order.map(({ path }, index) =>
    values[index] === null ? whereNull(path) : nest(path, values[index]),
  );
  const within = (index: number, { where, settled }: Stretch): Stretch => ({
    where: { AND: [...equals.slice(0, index), where] },
    settled: index + settled,
  });
  const outwards = (count: number): Stretch[] =>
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
  const fromRow = (where: Row): Stretch => ({
    ...within(fine, { where, settled: 0 }),
    cursor: whereUnique(model, row),
    skip: 1,
  });
  if (!(value instanceof Date)) return [fromRow({}), ...outwards(fine)];
  return [fromRow(nest(key.path, { gte: value, lt: new Date(value.getTime() + 1) })), ...outwards(fine + 1)];
}

function hasMicroseconds({ column: { native } }: Path): boolean {
  return native !== undefined && native.name.startsWith("Time") && (native.sizes[0] ?? 6) > 3;
}

function beyond({ path, descending }: SortKey, value: unknown): Stretch[] {
  if (value === null) return descending ? [{ where: whereNotNull(path), settled: 0 }] : [];
  const nulls = path.nullable && !descending ? [{ where: whereNull(path), settled: 1 }] : [];
  const range = (bound: Row): Stretch[] => [{ where: nest(path, bound), settled: 0 }, ...nulls];
  const choices: unknown[] | undefined = path.column.type === "Boolean" ? [false, true] : path.column.choices;
  if (!descending && hasMicroseconds(path)) return range({ gte: new Date((value as Date).getTime() + 1) });
  if (!choices) return range({ [descending ? "lt" : "gt"]: value });

  // Prisma cannot compare these, but they sort in the order in which they are declared.
  const inOrder = descending ? choices.toReversed() : choices;
  const later = inOrder.slice(inOrder.indexOf(value) + 1);
  return [...later.map((choice) => ({ where: nest(path, choice), settled: 1 })), ...nulls];
}
