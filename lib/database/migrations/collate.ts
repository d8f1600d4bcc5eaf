// With the locale C, PostgreSQL sorts "Zed" before "alice", and knows no letter case beyond ASCII.
import type pg from "pg";

/** A condition that holds in such a database. The provider has been a column since PostgreSQL 15. */
export const SORTS_BY_BYTES = `(
  SELECT CASE coalesce(to_jsonb(pg_database) ->> 'datlocprovider', 'c')
    WHEN 'c' THEN datcollate ~ '^(C|POSIX)([.]|$)' WHEN 'b' THEN true ELSE false END
  FROM pg_database WHERE datname = current_database()
)`;

const NEW_TEXT_COLUMNS = `
  SELECT format('ALTER TABLE %s ALTER %I TYPE %s COLLATE pg_catalog."und-x-icu"',
    attrelid::regclass, attname, format_type(atttypid, atttypmod)) AS statement
  FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid
  WHERE ${SORTS_BY_BYTES} AND to_regcollation('pg_catalog."und-x-icu"') IS NOT NULL
    AND age(pg_attribute.xmin) <= 0 AND attcollation = 'pg_catalog."default"'::regcollation AND NOT attisdropped
    AND relkind IN ('r', 'p') AND relname <> '_prisma_migrations' AND pg_has_role(relowner, 'USAGE')`;

/** In such a database, gives the text columns that this transaction has made the embedded database's collation. */
export async function collateNewColumns(connection: pg.Client): Promise<void> {
  const { rows } = await connection.query<{ statement: string }>(NEW_TEXT_COLUMNS);
  for (const { statement } of rows) {
    // It is refused for a column that a view or a partition key uses. That column stays as it is.
    await connection
      .query(`SAVEPOINT collating; ${statement}; RELEASE collating`)
      .catch(() => connection.query("ROLLBACK TO collating; RELEASE collating"));
  }
}
