// A backup holds rows and no SQL. Its tables are made by this release's copies of the migrations that it names.
import type pg from "pg";
import { Refusal } from "../../engine/refusal";
import { inTransaction, PREFER_PUBLIC_SCHEMA, refuse, withConnection } from "../connection";
import {
  type Applied,
  createHistory,
  hasChecksum,
  MIGRATION_LOCK,
  readHistory,
  runMigration,
} from "../migrations/apply";
import type { Migration } from "../migrations/migration";
import {
  historySchemaOf,
  isStapleMigration,
  type MigrationSets,
  STAPLE_SCHEMA,
} from "../migrations/project-migrations";
import { addMissing } from "./add-missing";
import { isHistory, listTables, sqlName } from "./catalog";
import { damaged } from "./decode";
import { dropObjects } from "./drop-objects";
import { readBackupFile, verifyBackupFile } from "./file";
import { type Header, PORTABLE_SESSION, type Table } from "./format";
import { type Loaded, loadTables } from "./load-tables";

/** A file that is whole, and that this release can restore. */
export interface CheckedBackup {
  file: string;
  header: Header;
  sets: MigrationSets;
  /** Those that its database had. */
  migrations: Migration[];
}

export interface Restored extends Loaded {
  /** Tables and columns that no migration makes. */
  added: string[];
}

const UNCOMMITTED_ENUM_VALUE = "55P04";

export async function checkBackup(file: string, sets: MigrationSets): Promise<CheckedBackup> {
  const header = await verifyBackupFile(file);
  const known = [...sets.staple, ...sets.own];
  for (const { name, checksum } of header.migrations) {
    const sql = known.find((migration) => migration.name === name)?.sql;
    if (sql === undefined) {
      throw new Refusal(
        `The backup is from a newer release or another project: it has the migration ${name}, which this one lacks. Restore it with the release that made it, or a later one.`,
      );
    }
    if (!hasChecksum(sql, checksum))
      throw new Refusal(
        `The migration ${name} is not the one that the backup was made with: put back its original file.`,
      );
  }
  if (header.scope === "staple" && !historySchemaOf(sets))
    throw new Refusal("The backup is from a project made by `staple init`: restore it in that project.");
  const migrations = known.filter(({ name }) => header.migrations.some((applied) => applied.name === name));
  return { file, header, sets, migrations };
}

/** Makes the database what it was at the backup. A failure leaves its data as it was. Later migrations are left pending. */
export function restoreBackup(
  url: string,
  backup: CheckedBackup,
  { replace = false } = {},
): Promise<Restored> {
  const { header, sets, migrations } = backup;
  return withConnection(url, async (connection) => {
    await connection.query(`${PORTABLE_SESSION}; ${PREFER_PUBLIC_SCHEMA}`);
    await connection.query("SELECT pg_advisory_lock($1)", [MIGRATION_LOCK]);
    const history = await readHistory(connection, historySchemaOf(sets));
    const tables = (await listTables(connection, header.scope)).filter((table) => !isHistory(table));
    checkOwner(backup, history, tables);
    const filled = await firstWithRows(connection, tables);
    if (filled && !replace) {
      throw new Refusal(
        `The database already holds data, in ${filled.schema}.${filled.name} for one: restore into an empty one, or add --replace to delete all that it holds.`,
      );
    }

    const hasSameTables =
      history.length === migrations.length &&
      history.every(({ name, checksum }) =>
        migrations.some((each) => each.name === name && hasChecksum(each.sql, checksum)),
      );
    const steps = hasSameTables ? [] : rebuildSteps(connection, backup);
    // With nothing to lose each step commits, as before PostgreSQL 17 a value that is added to an enum needs.
    if (!filled) for (const step of steps.splice(0)) await inTransaction(connection, step);
    return inTransaction(connection, async () => {
      for (const step of steps) await step();
      return load(connection, backup);
    });
  })
    .catch(explainEnumValue)
    .catch(refuse("The restore failed, and changed no data"));
}

/** Not even --replace touches what another application made. */
function checkOwner({ header, sets }: CheckedBackup, history: Applied[], tables: Table[]): void {
  if (header.scope === "staple") {
    if (history.every(({ name }) => isStapleMigration(name))) return;
    throw new Refusal(
      `The backup holds only the schema "${STAPLE_SCHEMA}" of another application's database, and this database is Staple's own: restore it beside that application's tables.`,
    );
  }
  const foreign = tables.find(({ schema }) => schema !== STAPLE_SCHEMA);
  if (foreign && !history.some(({ name }) => sets.own.some((migration) => migration.name === name))) {
    throw new Refusal(
      `The database has tables that Staple did not create, such as ${foreign.schema}.${foreign.name}: restore into an empty one.`,
    );
  }
}

async function firstWithRows(connection: pg.Client, tables: Table[]): Promise<Table | undefined> {
  for (const table of tables) {
    if ((await connection.query(`SELECT FROM ${sqlName(table)} LIMIT 1`)).rowCount) return table;
  }
  return undefined;
}

function rebuildSteps(
  connection: pg.Client,
  { header, sets, migrations }: CheckedBackup,
): (() => Promise<void>)[] {
  const historySchema = historySchemaOf(sets);
  return [
    () => dropObjects(connection, header.scope),
    () => createHistory(connection, historySchema),
    ...migrations.map((migration) => () => runMigration(connection, migration, historySchema)),
  ];
}

function load(connection: pg.Client, { file, header }: CheckedBackup): Promise<Restored> {
  return readBackupFile(file, async (decoder) => {
    if ((await decoder.header()).createdAt !== header.createdAt)
      throw damaged("it changed while it was read");
    const added = await addMissing(connection, header);
    const loaded = await loadTables(connection, header, decoder);
    // Until it has statistics, the planner takes every table for a small one.
    await connection.query(`ANALYZE ${header.tables.map(sqlName).join()}`);
    return { ...loaded, added };
  });
}

function explainEnumValue(error: unknown): never {
  if ((error as { code?: string }).code !== UNCOMMITTED_ENUM_VALUE) throw error;
  throw new Refusal(
    "A migration adds a value to an enum, so this server cannot replace its data with the backup in one transaction. No data was changed: restore into an empty database.",
  );
}
