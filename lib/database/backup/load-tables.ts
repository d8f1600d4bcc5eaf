import { pipeline } from "node:stream/promises";
import type pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { isHistory, listSequences, sqlColumns, sqlName } from "./catalog";
import type { BackupDecoder } from "./decode";
import type { Header, Table } from "./format";
import { suspendRules } from "./suspend-rules";
import { relationsIn, type Territory } from "./territory";

export interface Loaded {
  rows: number;
  /** Foreign keys that the backup's own rows break. */
  brokenKeys: string[];
}

/** Replaces the rows of the backup's tables, in the caller's transaction. */
export async function loadTables(
  connection: pg.Client,
  territory: Territory,
  header: Header,
  decoder: BackupDecoder,
): Promise<Loaded> {
  const names = header.tables.map(sqlName);
  const resumeRules = await suspendRules(connection, names);
  // Even a new table may hold rows, which a migration inserted.
  await connection.query(`TRUNCATE ${names.join()}`);
  let rows = 0;
  for (const table of header.tables) {
    const count = await copyRows(connection, table, decoder.rows());
    if (!isHistory(table)) rows += count;
  }
  await decoder.end();
  const brokenKeys = await resumeRules();
  await setSequences(connection, territory, header);
  await refreshViews(connection, territory);
  return { rows, brokenKeys };
}

async function copyRows(connection: pg.Client, table: Table, rows: AsyncIterable<Buffer>): Promise<number> {
  const columns = table.columns.length > 0 ? `(${sqlColumns(table)})` : "";
  const copy = connection.query(copyFrom(`COPY ${sqlName(table)} ${columns} FROM STDIN`));
  await pipeline(rows, copy);
  return copy.rowCount;
}

async function setSequences(
  connection: pg.Client,
  territory: Territory,
  { sequences }: Header,
): Promise<void> {
  const present = new Set((await listSequences(connection, territory)).map(sqlName));
  for (const sequence of sequences.filter((each) => present.has(sqlName(each)))) {
    // A rollback undoes setval only after a RESTART in the same transaction.
    await connection.query(`ALTER SEQUENCE ${sqlName(sequence)} RESTART`);
    await connection.query("SELECT setval($1, $2, $3)", [
      sqlName(sequence),
      sequence.value,
      sequence.isCalled,
    ]);
  }
}

/** The oldest first, since a view may read an older one. */
async function refreshViews(connection: pg.Client, territory: Territory): Promise<void> {
  const { rows } = await connection.query<{ name: string }>(
    `SELECT pg_class.oid::regclass::text AS name FROM ${relationsIn(territory, ["m"])} ORDER BY pg_class.oid`,
  );
  for (const { name } of rows) await connection.query(`REFRESH MATERIALIZED VIEW ${name}`);
}
