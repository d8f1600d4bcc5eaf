// What Staple needs to know of a new connection.
import pg from "pg";

/** Every instance shares this advisory lock, and a restore takes it alone. */
export const INSTANCE_LOCK = 72707370;

/**
 * The role's own search path, and the schemas of the extensions. A provider may keep citext in a schema of its own,
 * and without its operators PostgreSQL would silently compare such a column as plain text.
 */
export const SEARCH_PATH = `(
  SELECT concat_ws(', ', VARIADIC array_agg(name ORDER BY place))
  FROM (
    SELECT nullif(reset_val, '') AS name, 0 AS place FROM pg_settings WHERE name = 'search_path'
    UNION SELECT quote_ident(nspname), 1 FROM pg_extension JOIN pg_namespace ON pg_namespace.oid = extnamespace
      WHERE nspname NOT IN ('pg_catalog', 'public') AND has_schema_privilege(pg_namespace.oid, 'USAGE')
  ) names
)`;

export interface Session {
  /** A pooler may run each transaction on another of the server's connections, so nothing can be kept on one. */
  isPooled: boolean;
  searchPath: string;
}

export async function describeSession(connection: pg.Client): Promise<Session> {
  const { rows } = await connection.query<{ pid: number; path: string }>(
    `SELECT pg_backend_pid() AS pid, ${SEARCH_PATH} AS path`,
  );
  // A pooler makes up the process id that it gives when one connects.
  const { processID } = connection as pg.Client & { processID?: number };
  return { isPooled: rows[0]?.pid !== processID, searchPath: rows[0]?.path || "public" };
}
