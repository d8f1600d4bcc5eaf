// A project made by `staple init` has two sets of migrations: Staple's, and those of its own models.
import type pg from "pg";
import { hasTable, withConnection } from "../connection";
import { applyMigrations, historyTable } from "./apply";
import type { Migration } from "./migration";

export const STAPLE_SCHEMA = "staple";

/** Applies Staple's migrations, and the project's too unless another application owns the database. */
export async function applyProjectMigrations(
  url: string,
  staple: Migration[],
  own: Migration[],
): Promise<{ applied: string[]; isGuest: boolean }> {
  const isGuest = await withConnection(url, belongsToAnother);
  const applied = await applyMigrations(url, isGuest ? staple : [...staple, ...own], STAPLE_SCHEMA);
  return { applied, isGuest };
}

/** Whether a project's tables were made by another application. */
export async function belongsToAnother(connection: pg.Client): Promise<boolean> {
  // In this order: another instance may be creating the tables just now, and records that as it commits them.
  return (await hasOtherTables(connection)) && !(await hasAppliedOwn(connection));
}

/** A checkout has only its own migrations. */
export interface MigrationSets {
  staple: Migration[];
  own: Migration[];
}

export function historySchemaOf({ staple }: MigrationSets): string | undefined {
  return staple.length > 0 ? STAPLE_SCHEMA : undefined;
}

const STAPLE_MIGRATION = /^\d+_staple(_|$)/;

/** A release's migrations that touch only Staple's own schema are named "<time>_staple" or "<time>_staple_…". */
export function isStapleMigration(name: string): boolean {
  return STAPLE_MIGRATION.test(name);
}

async function hasOtherTables(connection: pg.Client): Promise<boolean> {
  // What an extension brings, as hosted servers have from the start, is no application's.
  const { rowCount } = await connection.query(
    `SELECT FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
     WHERE relkind IN ('r', 'p', 'v', 'm', 'f') AND nspname NOT IN ($1, 'information_schema') AND nspname !~ '^pg_'
       AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = pg_class.oid AND deptype = 'e')
     LIMIT 1`,
    [STAPLE_SCHEMA],
  );
  return rowCount === 1;
}

async function hasAppliedOwn(connection: pg.Client): Promise<boolean> {
  const table = historyTable(STAPLE_SCHEMA);
  if (!(await hasTable(connection, table))) return false;
  const { rows } = await connection.query<{ name: string }>(`SELECT migration_name AS name FROM ${table}`);
  return rows.some(({ name }) => !isStapleMigration(name));
}

/**
 * Leaves out the steps of Prisma's SQL that change Staple's schema, which is for Staple's migrations alone.
 * With `relationMode = "prisma"`, for one, Prisma would drop its foreign keys.
 */
export function withoutStapleSchema(sql: string): string | undefined {
  const steps = sql
    .split(/^(?=-- [A-Z][A-Za-z]+$)/m)
    .filter((step) => !/(TABLE|TYPE|INDEX|EXISTS|ON) "staple"[.;]/.test(step));
  const kept = steps.join("").trim();
  return kept ? `${kept}\n` : undefined;
}
