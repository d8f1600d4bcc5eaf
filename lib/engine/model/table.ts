// Prisma cannot type a model that is chosen by name, so all such access is here.
import { toExactText } from "./exact-text";
import { columnOf, named } from "./lookup";
import type { Column, Model, Row } from "./metadata";
import type { Transaction } from "./types";

export interface Query {
  where?: Row;
  select?: Row;
  include?: Row;
  orderBy?: Row[];
  take?: number;
  cursor?: Row;
  skip?: number;
}

interface Table {
  findMany(query: Query): Promise<Row[]>;
  count(query: Query): Promise<number>;
  groupBy(
    query: Query & { by: string[]; _count: { _all: true } },
  ): Promise<(Row & { _count: { _all: number } })[]>;
  create(query: { data: Row }): Promise<Row>;
  createMany(query: { data: Row[]; skipDuplicates?: boolean }): Promise<{ count: number }>;
  createManyAndReturn(query: { data: Row[] }): Promise<Row[]>;
  update(query: { where: Row; data: Row }): Promise<Row>;
  updateMany(query: { where: Row; data: Row }): Promise<{ count: number }>;
  delete(query: { where: Row }): Promise<Row>;
  deleteMany(query: { where: Row }): Promise<{ count: number }>;
}

interface Client {
  $queryRawUnsafe(sql: string, ...values: unknown[]): Promise<Row[]>;
  $transaction<Result>(work: (db: Transaction) => Promise<Result>, options: object): Promise<Result>;
}

export function table(db: Transaction, model: string): Table {
  const tables = db as unknown as Record<string, Table | undefined>;
  const found = tables[model.charAt(0).toLowerCase() + model.slice(1)];
  if (!found) throw new Error(`The Prisma client has no model ${model}.`);
  return found;
}

/** The `where` that Prisma's `update` wants for one record. */
export function whereUnique(model: Model, row: Row): Row {
  const key = Object.fromEntries(model.key.map((name) => [name, row[name]]));
  return model.key.length === 1 ? key : { [model.keyName]: key };
}

const LONGEST_TRANSACTION_MS = 30 * 60_000;

/** Inside another transaction, it is a savepoint. */
export function transaction<Result>(
  db: Transaction,
  work: (db: Transaction) => Promise<Result>,
  timeout = LONGEST_TRANSACTION_MS,
): Promise<Result> {
  // The database client gives up waiting for a connection long before this.
  return (db as unknown as Client).$transaction(work, { maxWait: timeout, timeout });
}

/** All of the work's queries see the database as it was at the first one. */
export function inSnapshot<Result>(
  db: Transaction,
  work: (db: Transaction) => Promise<Result>,
): Promise<Result> {
  return (db as unknown as Client).$transaction(work, {
    maxWait: LONGEST_TRANSACTION_MS,
    timeout: LONGEST_TRANSACTION_MS,
    isolationLevel: "RepeatableRead",
  });
}

/** Runs raw SQL. Put only quoted names in `statement`, and pass values in `values`. */
export function runSql(db: Transaction, statement: string, ...values: unknown[]): Promise<Row[]> {
  return (db as unknown as Client).$queryRawUnsafe(statement, ...values);
}

export function sqlTable(model: Pick<Model, "table" | "schema">): string {
  return model.schema ? `${quote(model.schema)}.${quote(model.table)}` : quote(model.table);
}

export function sqlColumn(model: Model, name: string): string {
  return quote(columnOf(model, name).databaseName);
}

export function quote(identifier: string): string {
  return `"${identifier.replaceAll('"', '""')}"`;
}

/** Rows as a SQL source, typed by the table itself. Its parameter, $1, is `sqlRows` of the same model. */
export function sqlRowSource(model: Model): string {
  return `jsonb_populate_recordset(NULL::${sqlTable(model)}, $1::text::jsonb)`;
}

/** Inserts these columns of the rows in $1. */
export function sqlInsertRows(model: Model, columns: string[]): string {
  const list = columns.map((name) => sqlColumn(model, name)).join(", ");
  return `INSERT INTO ${sqlTable(model)} (${list}) SELECT ${list} FROM ${sqlRowSource(model)}`;
}

/** Sets these columns of the records whose keys the rows in $1 have. */
export function sqlUpdateRows(model: Model, columns: string[]): string {
  const equal = (names: string[], left: string): string[] =>
    names.map((name) => sqlColumn(model, name)).map((column) => `${left}${column} = source.${column}`);
  return `UPDATE ${sqlTable(model)} target SET ${equal(columns, "").join(", ")}
    FROM ${sqlRowSource(model)} source WHERE ${equal(model.key, "target.").join(" AND ")}`;
}

export function sqlRows(model: Model, columns: string[], rows: Row[]): string {
  const described = columns.map((name) => columnOf(model, name));
  return JSON.stringify(
    rows.map((row) =>
      Object.fromEntries(described.map((column) => [column.databaseName, sqlText(column, row[column.name])])),
    ),
  );
}

/** A single value as PostgreSQL reads it. */
function sqlText({ type, native, databaseChoices = {} }: Column, value: unknown): string | null {
  if (value == null) return null;
  const text = toExactText(value);
  if (type === "Bytes") return `\\x${text}`;
  if (native?.name === "Time" || native?.name === "Timetz") return text.slice("1970-01-01T".length);
  return named(databaseChoices, text) ?? text;
}

/** Makes other writers of the records that equal one of `rows` in these columns wait for this transaction. Returns their number. */
export async function lockRows(
  db: Transaction,
  model: Model,
  columns: string[],
  rows: Row[],
  strength: "UPDATE" | "NO KEY UPDATE" = "NO KEY UPDATE",
): Promise<number> {
  const list = (names: string[]): string => names.map((name) => sqlColumn(model, name)).join(", ");
  const locked = await runSql(
    db,
    `SELECT 1 FROM ${sqlTable(model)}
     WHERE (${list(columns)}) IN (SELECT ${list(columns)} FROM ${sqlRowSource(model)})
     ORDER BY ${list(model.key)} FOR ${strength}`,
    sqlRows(model, columns, rows),
  );
  return locked.length;
}

/** Waits for any other transaction that has a lock of this name, and holds it until this transaction ends. */
export async function lockName(db: Transaction, name: string): Promise<void> {
  await runSql(db, "SELECT pg_advisory_xact_lock(hashtext($1))::text", name);
}

/** Undoes only this work if it fails, and leaves the transaction usable. */
export async function withSavepoint(db: Transaction, work: () => Promise<void>): Promise<void> {
  await runSql(db, "SAVEPOINT attempt");
  try {
    await work();
  } catch (error) {
    await runSql(db, "ROLLBACK TO SAVEPOINT attempt");
    throw error;
  } finally {
    // Release the savepoint, or an outer `withSavepoint` would roll back to this one and not its own.
    await runSql(db, "RELEASE SAVEPOINT attempt");
  }
}
