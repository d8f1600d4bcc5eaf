import pg from "pg";
import { Refusal } from "../engine/refusal";
import { isUnreachable } from "./unreachable";

/**
 * Prisma's SQL leaves the tables of "public" unqualified. For a role named "staple", PostgreSQL would
 * create them in the schema of that name.
 */
export const PREFER_PUBLIC_SCHEMA =
  "RESET search_path; SELECT set_config('search_path', 'public, ' || current_setting('search_path'), false)";

/** Opens one plain connection, for work that Prisma's client cannot do. */
async function connect(url: string): Promise<pg.Client> {
  const connection = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 });
  // A lost connection also fails the next query, which is where it is reported.
  connection.on("error", () => {});
  try {
    await connection.connect();
  } catch (error) {
    throw new Refusal(
      `Cannot connect to the database "${connection.database}" at ${connection.host}:${connection.port} ` +
        `(${reason(error)}): check DATABASE_URL and that the server is running.`,
    );
  }
  return connection;
}

export async function withConnection<T>(
  url: string,
  work: (connection: pg.Client) => Promise<T>,
): Promise<T> {
  const connection = await connect(url);
  try {
    return await work(connection);
  } finally {
    await connection.end();
  }
}

/** After a failure the transaction stays open. Closing the connection undoes it. */
export async function inTransaction<T>(connection: pg.Client, work: () => Promise<T>): Promise<T> {
  await connection.query("BEGIN");
  const result = await work();
  await connection.query("COMMIT");
  return result;
}

/** For `catch`: turns PostgreSQL's error, or the loss of the connection, into a sentence that starts with `what`. */
export function refuse(what: string): (error: unknown) => never {
  return (error) => {
    throw error instanceof pg.DatabaseError || isUnreachable(error)
      ? new Refusal(`${what}: ${reason(error)}.`)
      : error;
  };
}

export async function hasTable(connection: pg.Client, table: string): Promise<boolean> {
  const { rowCount } = await connection.query("SELECT WHERE to_regclass($1) IS NOT NULL", [table]);
  return rowCount === 1;
}

/** The address of another database on the same server. */
export function siblingUrl(url: string, database: string): string {
  const sibling = new URL(url);
  sibling.pathname = `/${database}`;
  return sibling.href;
}

function reason(error: unknown): string {
  // A host with several addresses fails with one error for each, and no message of its own.
  if (error instanceof AggregateError) return reason(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
