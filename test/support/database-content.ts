import { withConnection } from "../../lib/database/connection";

const OWN = "nspname !~ '^pg_' AND nspname <> 'information_schema'";

/** PostgreSQL 18 lists NOT NULL among the constraints, and earlier versions do not. */
const STRUCTURE = `
  SELECT concat_ws(' ', attrelid::regclass, attname, format_type(atttypid, atttypmod), attnotnull)
    FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid JOIN pg_namespace ON pg_namespace.oid = relnamespace
    WHERE ${OWN} AND relkind IN ('r', 'p', 'v', 'm') AND attnum > 0 AND NOT attisdropped
  UNION ALL SELECT concat_ws(' ', conrelid::regclass, conname, pg_get_constraintdef(pg_constraint.oid))
    FROM pg_constraint JOIN pg_namespace ON pg_namespace.oid = connamespace WHERE ${OWN} AND contype <> 'n'
  UNION ALL SELECT indexdef FROM pg_indexes WHERE schemaname !~ '^pg_'
  UNION ALL SELECT concat_ws(' ', tgname, tgenabled) FROM pg_trigger WHERE NOT tgisinternal
  UNION ALL SELECT concat_ws(' ', schemaname, sequencename, last_value) FROM pg_sequences`;

/**
 * Every row, column, constraint, index, trigger and sequence of a database, as sorted lines. It shares no code with backups.
 * Jobs are left out, since a worker and a restore both change them.
 */
export function contentOf(url: string): Promise<string[]> {
  return withConnection(url, async (connection) => {
    const column = async (text: string) => (await connection.query({ text, rowMode: "array" })).rows.flat();
    await connection.query(`SET search_path = pg_catalog; SET TimeZone = 'UTC'; SET DateStyle = 'ISO, YMD';
      SET IntervalStyle = 'postgres'; SET extra_float_digits = 3; SET bytea_output = 'hex'`);
    const tables = await column(`SELECT pg_class.oid::regclass::text FROM pg_class
      JOIN pg_namespace ON pg_namespace.oid = relnamespace WHERE ${OWN} AND relkind IN ('r', 'm')
        AND NOT (relispartition AND nspname = 'staple')`);
    const lines: string[] = await column(STRUCTURE);
    for (const table of tables)
      for (const row of await column(`SELECT each_row::text FROM ONLY ${table} each_row`))
        lines.push(`${table} ${row}`);
    return lines.sort();
  });
}
