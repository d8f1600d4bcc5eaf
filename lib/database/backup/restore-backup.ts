// A backup holds rows and no SQL. Its tables are made by this release's copies of the migrations that it names.
import type pg from "pg";
import { HOLD_JOBS } from "../../engine/jobs/hold";
import { Refusal } from "../../engine/refusal";
import { listInWords } from "../../engine/wording";
import { inTransaction, refuse, withConnection } from "../connection";
import {
  type Applied,
  applyMigrations,
  createHistory,
  hasChecksum,
  lockMigrations,
  readHistory,
  runMigration,
} from "../migrations/apply";
import type { Migration } from "../migrations/migration";
import { historySchemaOf, isStapleMigration, STAPLE_SCHEMA } from "../migrations/project-migrations";
import { hasQueue } from "../migrations/queue-tables";
import { addMissing } from "./add-missing";
import { isHistory, listTables, sqlName } from "./catalog";
import type { CheckedBackup } from "./check-backup";
import { damaged } from "./decode";
import { dropObjects, listObjects } from "./drop-objects";
import { readBackupFile } from "./file";
import { PORTABLE_SETTINGS, type Table } from "./format";
import { type Loaded, loadTables } from "./load-tables";
import { lockOutInstances } from "./lock-out-instances";
import { findTerritory, type Territory } from "./territory";

export interface Restored extends Loaded {
  /** Tables and columns that no migration makes. */
  added: string[];
  /** Jobs that now wait for an administrator. */
  heldJobs: number;
}

const UNCOMMITTED_ENUM_VALUE = "55P04";

/** Makes the database what it was at the backup. A failure leaves its data as it was. Later migrations are left pending. */
export function restoreBackup(
  url: string,
  backup: CheckedBackup,
  { replace = false } = {},
): Promise<Restored> {
  return withConnection(url, async (connection) => {
    const alone = <Result>(work: () => Promise<Result>): Promise<Result> =>
      inTransaction(connection, async () => {
        await connection.query(PORTABLE_SETTINGS);
        await lockMigrations(connection);
        await lockOutInstances(connection);
        return work();
      });
    const attempt = (): Promise<Restored> => alone(() => replaceAll(connection, backup, replace));
    return attempt().catch(async (error: unknown) => {
      if (!isUncommittedEnumValue(error)) throw error;
      // Before PostgreSQL 17, a value that is added to an enum must be committed before it is used.
      if ((await inTransaction(connection, () => inspect(connection, backup))).history.length > 0)
        throw error;
      await applyMigrations(url, backup.migrations, historySchemaOf(backup.sets));
      // A migration may have inserted rows.
      replace = true;
      return attempt();
    });
  })
    .catch(explainEnumValue)
    .catch(refuse("The restore failed, and changed no data"));
}

interface Found {
  history: Applied[];
  territory: Territory;
  tables: Table[];
}

async function inspect(connection: pg.Client, { header, sets }: CheckedBackup): Promise<Found> {
  const history = await readHistory(connection, historySchemaOf(sets));
  const territory = await findTerritory(connection, header.scope, historySchemaOf(sets));
  const tables = (await listTables(connection, territory)).filter((table) => !isHistory(table));
  return { history, territory, tables };
}

async function replaceAll(connection: pg.Client, backup: CheckedBackup, replace: boolean): Promise<Restored> {
  const { header, sets, migrations } = backup;
  const { history, territory, tables } = await inspect(connection, backup);
  checkOwner(backup, history, tables);
  const filled = await firstWithRows(
    connection,
    tables.filter((table) => !isQueueSetting(table)),
  );
  if (filled && !replace) {
    throw new Refusal(
      `The database already holds data, in ${filled.schema}.${filled.name} for one: restore into an empty one, or add --replace to delete all that it holds.`,
    );
  }

  const isApplied = ({ name, sql }: Migration): boolean =>
    history.some((applied) => applied.name === name && hasChecksum(sql, applied.checksum));
  if (history.length === migrations.length && migrations.every(isApplied)) {
    const inBackup = new Set(header.tables.map(sqlName));
    const foreign = tables.find((table) => table.schema !== STAPLE_SCHEMA && !inBackup.has(sqlName(table)));
    if (foreign) throw notStaples(`the table ${foreign.schema}.${foreign.name}`);
    return load(connection, backup, await addMissing(connection, territory, header));
  }

  const historySchema = historySchemaOf(sets);
  const before = await listObjects(connection, territory);
  if (history.length > 0 || tables.length > 0) await dropObjects(connection, header.scope, territory);
  await createHistory(connection, historySchema);
  for (const migration of migrations) await runMigration(connection, migration, historySchema);
  const added = await addMissing(connection, (await inspect(connection, backup)).territory, header);

  // What is gone now must be what a later migration had made. Running those for a moment shows what that is.
  const later = [...sets.staple, ...sets.own].filter((each) => isApplied(each) && !migrations.includes(each));
  const remaining = await listObjects(connection, territory);
  let lost = [...before].filter((name) => !remaining.has(name));
  if (lost.length > 0) {
    await connection.query("SAVEPOINT trying");
    for (const migration of later) await runMigration(connection, migration, historySchema);
    const made = await listObjects(connection, territory);
    await connection.query("ROLLBACK TO trying");
    lost = lost.filter((name) => !made.has(name));
  }
  if (lost.length > 0) throw notStaples(listInWords(lost.slice(0, 5)));
  return load(connection, backup, added);
}

function notStaples(what: string): Refusal {
  return new Refusal(
    `The database has ${what}, which this release of Staple did not create and the backup does not hold. Nothing was changed: restore into an empty database, or drop that first.`,
  );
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

function load(connection: pg.Client, backup: CheckedBackup, added: string[]): Promise<Restored> {
  const { file, header } = backup;
  return readBackupFile(file, async (decoder) => {
    if ((await decoder.header()).createdAt !== header.createdAt)
      throw damaged("it changed while it was read");
    const loaded = await loadTables(
      connection,
      (await inspect(connection, backup)).territory,
      header,
      decoder,
    );
    const held = (await hasQueue(connection)) ? await connection.query(HOLD_JOBS) : undefined;
    // Until it has statistics, the planner takes every table for a small one.
    await connection.query(`ANALYZE ${header.tables.map(sqlName).join()}`);
    return { ...loaded, added, heldJobs: held?.rowCount ?? 0 };
  });
}

/** Rows that are there before anyone has stored anything. */
function isQueueSetting({ schema, name }: Table): boolean {
  return schema === STAPLE_SCHEMA && ["queue", "version", "job"].includes(name);
}

function isUncommittedEnumValue(error: unknown): boolean {
  return (error as { code?: string }).code === UNCOMMITTED_ENUM_VALUE;
}

function explainEnumValue(error: unknown): never {
  if (!isUncommittedEnumValue(error)) throw error;
  throw new Refusal(
    "A migration adds a value to an enum, so this server cannot replace its data with the backup in one transaction. No data was changed: restore into an empty database.",
  );
}
