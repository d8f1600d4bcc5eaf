// A project made by `staple init` has two sets of migrations: Staple's, and those of its own models.
import pg from "pg";
import { STAPLE_SCHEMA } from "../../engine/model/own-names";
import { hasTable, withConnection } from "../connection";
import { CURRENT_ROLE, isOwnedBy, relations } from "../system-catalog";
import { applyMigrations, historyTable } from "./apply";
import type { Migration } from "./migration";

/** Applies Staple's migrations, and the project's too unless another application owns the database. */
export async function applyProjectMigrations(
  url: string,
  staple: Migration[],
  own: Migration[],
): Promise<{ applied: string[]; isGuest: boolean }> {
  const isGuest = await withConnection(url, (connection) => belongsToAnother(connection, own));
  const applied = await applyMigrations(url, isGuest ? staple : [...staple, ...own], STAPLE_SCHEMA);
  return { applied, isGuest };
}

/** Whether a project's tables were made by another application. */
export async function belongsToAnother(connection: pg.Client, own: Migration[]): Promise<boolean> {
  // In this order: another instance may be creating the tables just now, and records that as it commits them.
  return (await hasOtherTables(connection, own)) && !(await hasAppliedOwn(connection));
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

/** A hosted server has tables from the start: those of extensions, and the provider's own, in schemas of its own. */
async function hasOtherTables(connection: pg.Client, own: Migration[]): Promise<boolean> {
  const { rows } = await connection.query<{ schema: string; isOwned: boolean }>(
    `SELECT DISTINCT nspname AS schema, ${isOwnedBy("relowner", CURRENT_ROLE)} AS "isOwned"
     FROM ${relations(["r", "p", "v", "m", "f"])} AND nspname <> $1`,
    [STAPLE_SCHEMA],
  );
  const isUsed = (schema: string): boolean =>
    schema === "public" || own.some(({ sql }) => sql.includes(`${pg.escapeIdentifier(schema)}.`));
  return rows.some(({ schema, isOwned }) => isOwned || isUsed(schema));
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
