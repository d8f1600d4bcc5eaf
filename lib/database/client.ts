import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { rewriteTextMatches } from "../engine/model/text-match";
import type { Transaction } from "../engine/model/types";
import type { Migration } from "./migrations/migration";

/** A Prisma client that has the application's models and Staple's. */
export type Database = Transaction & { $disconnect(): Promise<void> };

/** What Staple's Prisma generator writes to `database.ts`. */
export interface DatabaseOptions<Client = Database> {
  Client: new (options: { adapter: never }) => Client;
  /** By default DATABASE_URL. */
  url?: string;
  /** Staple's own, where no `staple start` applies them. They run before the first request is answered. */
  migrations?: Migration[];
}

/** A statement that starts with this comment is planned once for each connection. */
const PREPARED = /^\s*-- prepared as (\w+)/;

/** A connection on which a search folds its texts. */
class SearchingClient extends pg.Client {
  override query(...[query, ...rest]: unknown[]): never {
    const { text, values = [] } = query as Partial<pg.QueryConfig>;
    const sent = text ? { ...(query as pg.QueryConfig), text: rewriteTextMatches(text, values) } : query;
    return Reflect.apply(super.query, this, [sent, ...rest]) as never;
  }
}

/** A client with a pool of its own. The adapter drops idle connections that fail, and opens new ones. */
export function createClient<Client>({ Client }: DatabaseOptions<Client>, url: string): Client {
  const adapter = new PrismaPg(
    {
      connectionString: url,
      Client: SearchingClient,
      connectionTimeoutMillis: 5000,
      // Connecting takes longer than a page does, and the default would have most clicks do it.
      idleTimeoutMillis: 10 * 60_000,
      // A firewall that forgets an idle connection tells no one, and the next query on it would hang.
      keepAlive: true,
      keepAliveInitialDelayMillis: 30_000,
      // The adapter sends and reads instants as UTC, whatever offset the server writes beside them.
      // Compiling a query to machine code takes longer than any page's query runs.
      onConnect: (connection) =>
        connection.query("SET TimeZone = 'UTC'; SET DateStyle = 'ISO'; SET jit = off"),
    },
    { statementNameGenerator: ({ sql }) => PREPARED.exec(sql)?.[1] ?? "" },
  );
  return new Client({ adapter: adapter as never });
}

// Next.js loads this module once for each bundle, and again at each edit in development.
const shared = globalThis as { stapleDatabase?: Database };

export function urlOf({ url = process.env.DATABASE_URL }: DatabaseOptions): string {
  if (url) return url;
  throw new Error("DATABASE_URL is not set. Set it to the address of the PostgreSQL database.");
}

/** The one client of this process. */
export function sharedClient(options: DatabaseOptions): Database {
  return (shared.stapleDatabase ??= createClient(options, urlOf(options)));
}
