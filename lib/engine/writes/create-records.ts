import { randomInt } from "node:crypto";
import type { Context } from "../context";
import type { ModelDraft } from "../drafts/draft";
import { isAutoIncrement } from "../model/lookup";
import type { Column, Model, Row } from "../model/metadata";
import { isPlain } from "../model/plain-column";
import { findSequence, holdSequence } from "../model/sequences";
import { quote, runSql, sqlInsertRows, sqlRows, table } from "../model/table";
import { toPrismaValue } from "./prisma-value";

// A dry run's records take negative ids, since a sequence does not roll back and would skip numbers.
// An identity column accepts no given id, so its sequence is made to roll back instead.
// The ids are large, so that they can be found in a text, and start anywhere, so that two servers do not wait for each other.
let dryIdCount = randomInt(1e9);

function nextDryId({ type, native }: Column): number | bigint {
  const id = native?.name === "SmallInt" ? (++dryIdCount % 2e4) - 3e4 : (++dryIdCount % 1e9) - 2e9;
  return type === "BigInt" ? BigInt(id) : id;
}

export async function createRecords(context: Context, model: Model, drafts: ModelDraft[]): Promise<void> {
  const numbered = context.isDryRun ? Object.values(model.columns).filter(isAutoIncrement) : [];
  for (const column of numbered) {
    const sequence = await findSequence(context.db, model, column);
    if (sequence?.isAlways) {
      await holdSequence(context.db, sequence);
      continue;
    }
    for (const { values } of drafts) values[column.name] ??= nextDryId(column);
  }
  const rows = drafts.map(({ values }) => values);
  // PostgreSQL returns inserted rows in the order given.
  const created = await (insertDirectly(context, model, rows) ?? insertByPrisma(context, model, rows));
  rows.forEach((row, index) => Object.assign(row, created[index]));
}

async function insertByPrisma({ admin, db }: Context, model: Model, rows: Row[]): Promise<Row[]> {
  const data = rows.map((row) => {
    // Prisma takes a missing value, not null, as "use the default".
    const given = Object.values(model.columns).filter(
      (column) => row[column.name] != null || (!column.required && column.default !== undefined),
    );
    return Object.fromEntries(given.map((column) => [column.name, toPrismaValue(column, row[column.name])]));
  });
  // Prisma caches the query plan of a single create, but compiles that of a batch each time.
  const records = table(db, model.name);
  if (data.length > 1 && !admin.extendClient) return records.createManyAndReturn({ data });
  const created: Row[] = [];
  for (const one of data) created.push(await records.create({ data: one }));
  return created;
}

const LARGE_BATCH = 50;

/** Prisma spends longer on checking a large batch than the database on storing it. Null if only Prisma can do it. */
export function insertDirectly({ admin, db }: Context, model: Model, rows: Row[]): Promise<Row[]> | null {
  const all = Object.values(model.columns);
  if (rows.length < LARGE_BATCH || admin.extendClient || !all.every(isPlain)) return null;
  const given = all.filter(
    (column) => !isAutoIncrement(column) || rows.some((row) => row[column.name] != null),
  );
  const needsDefault = ({ name, generated, required }: Column): boolean =>
    (generated || required) && rows.some((row) => row[name] == null);
  const stamps = given.filter(({ isNow, updatedAt }) => isNow ?? updatedAt);
  if (given.length === 0 || given.some((column) => !stamps.includes(column) && needsDefault(column)))
    return null;

  const now = new Date();
  for (const { name } of stamps) for (const row of rows) row[name] ??= now;
  const columns = given.map(({ name }) => name);
  const returned = all.map(({ name, databaseName }) => `${quote(databaseName)} AS ${quote(name)}`).join(", ");
  return runSql(db, `${sqlInsertRows(model, columns)} RETURNING ${returned}`, sqlRows(model, columns, rows));
}
