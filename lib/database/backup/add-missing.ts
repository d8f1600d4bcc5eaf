import pg from "pg";
import { listTables, sqlName } from "./catalog";
import type { Header } from "./format";
import type { Territory } from "./territory";

/**
 * Adds the backup's tables and columns that were made by hand, outside any migration, so that none of its
 * data is left behind. They get their types and nothing more. Returns their names.
 */
export async function addMissing(
  connection: pg.Client,
  territory: Territory,
  { tables }: Header,
): Promise<string[]> {
  const present = new Map((await listTables(connection, territory)).map((table) => [sqlName(table), table]));
  const added: string[] = [];
  for (const table of tables) {
    const found = present.get(sqlName(table));
    if (!found) {
      await addSchema(connection, table.schema);
      await connection.query(`CREATE TABLE ${sqlName(table)} ()`);
      added.push(`${table.schema}.${table.name}`);
    }
    for (const { name, type } of table.columns) {
      if (found?.columns.some((column) => column.name === name)) continue;
      await connection.query(
        `ALTER TABLE ${sqlName(table)} ADD ${pg.escapeIdentifier(name)} ${await knownType(connection, type)}`,
      );
      if (found) added.push(`${table.schema}.${table.name}.${name}`);
    }
  }
  return added;
}

async function addSchema(connection: pg.Client, schema: string): Promise<void> {
  const { rowCount } = await connection.query("SELECT FROM pg_namespace WHERE nspname = $1", [schema]);
  if (!rowCount) await connection.query(`CREATE SCHEMA ${pg.escapeIdentifier(schema)}`);
}

/** The server's own spelling, so that no text of the file becomes SQL. Text can hold a value of any type. */
async function knownType(connection: pg.Client, type: string): Promise<string> {
  const { rows } = await connection.query<{ name: string | null }>(
    "SELECT format_type(to_regtype($1), -1) AS name",
    [type],
  );
  return rows[0]?.name ?? "text";
}
