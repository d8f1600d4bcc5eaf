// What a database holds, by PostgreSQL's own account, so that a backup needs no Prisma schema.
import pg from "pg";
import { STAPLE_SCHEMA } from "../migrations/project-migrations";
import type { Scope, Sequence, Table } from "./format";

export interface Named {
  schema: string;
  name: string;
}

export function sqlName({ schema, name }: Named): string {
  return `${pg.escapeIdentifier(schema)}.${pg.escapeIdentifier(name)}`;
}

export function sqlColumns({ columns }: Table): string {
  return columns.map(({ name }) => pg.escapeIdentifier(name)).join(", ");
}

/** A condition on `nspname`. */
export function inScope(scope: Scope): string {
  return scope === "staple"
    ? `nspname = '${STAPLE_SCHEMA}'`
    : "nspname !~ '^pg_' AND nspname <> 'information_schema'";
}

/** The source and condition for relations of these kinds. An extension makes its own again. */
export function relations(scope: Scope, kinds: string[]): string {
  return `pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
    WHERE relkind IN (${kinds.map(pg.escapeLiteral).join()}) AND NOT relispartition AND ${inScope(scope)}
      AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = pg_class.oid AND deptype = 'e')`;
}

export interface StoredTable extends Table {
  isPartitioned: boolean;
}

/** Columns that the database computes are left out. */
export async function listTables(connection: pg.Client, scope: Scope): Promise<StoredTable[]> {
  const { rows } = await connection.query<StoredTable>(
    `SELECT nspname AS schema, relname AS name, relkind = 'p' AS "isPartitioned",
       (SELECT coalesce(json_agg(json_build_object('name', attname, 'type', format_type(atttypid, atttypmod)) ORDER BY attnum), '[]')
        FROM pg_attribute WHERE attrelid = pg_class.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = '') AS columns
     FROM ${relations(scope, ["r", "p"])} ORDER BY nspname, relname`,
  );
  return rows;
}

export async function listSequences(connection: pg.Client, scope: Scope): Promise<Sequence[]> {
  const { rows } = await connection.query<Named>(
    `SELECT nspname AS schema, relname AS name FROM ${relations(scope, ["S"])} ORDER BY nspname, relname`,
  );
  const sequences: Sequence[] = [];
  for (const named of rows) {
    const state = await connection.query<Omit<Sequence, keyof Named>>(
      `SELECT last_value::text AS value, is_called AS "isCalled" FROM ${sqlName(named)}`,
    );
    sequences.push(...state.rows.map((row) => ({ ...named, ...row })));
  }
  return sequences;
}

/** The rest of a backup's tables are data. */
export function isHistory({ name }: Named): boolean {
  return name === "_prisma_migrations";
}
