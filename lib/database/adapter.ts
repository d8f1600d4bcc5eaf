// Prisma's adapter for PostgreSQL, with a timeout on every wait.
import { PrismaPg } from "@prisma/adapter-pg";
import type pg from "pg";
import { tryCapture } from "../engine/model/capture-query";
import { combineReads } from "./combine-reads";
import { Busy } from "./outage";
import { type Bounds, PoolConnection } from "./pool-connection";
import { createSemaphore } from "./semaphore";
import { isTlsRefused } from "./tls";
import type { ConnectionSettings } from "./url";

type Adapter = Awaited<ReturnType<PrismaPg["connect"]>>;

/** A statement that starts with this comment is planned once for each connection. */
const PREPARED = /^\s*-- prepared as (\w+)/;

const TRANSACTION_WAIT_MS = 10_000;

export class BoundedAdapter extends PrismaPg {
  readonly #settings: ConnectionSettings;

  constructor(settings: ConnectionSettings, bounds: Bounds) {
    super(poolConfig(settings, bounds), {
      statementNameGenerator: ({ sql }) => PREPARED.exec(sql)?.[1] ?? "",
    });
    this.#settings = settings;
  }

  override async connect(): Promise<Adapter> {
    const adapter = await super.connect();
    const { isTlsOptional, poolSize } = this.#settings;
    if (isTlsOptional) fallBackFromTls(adapter.underlyingDriver());
    // Transactions may all be waiting for one lock. A fifth of the pool is kept for reading, so that pages still work.
    limitTransactions(adapter, Math.max(1, poolSize - Math.ceil(poolSize / 5)));
    renameErrors(adapter);
    adapter.queryRaw = combineReads(adapter.queryRaw.bind(adapter));
    return allowCaptures(adapter);
  }
}

function poolConfig(
  { config, poolSize, poolMs, isPooler }: ConnectionSettings,
  bounds: Bounds,
): pg.PoolConfig {
  const open = new Set<PoolConnection>();
  return {
    ...config,
    Client: class extends PoolConnection {
      constructor(options?: pg.ClientConfig) {
        // The pool makes the password non-enumerable, so a spread would lose it.
        super({ ...config, ssl: options?.ssl });
      }
    },
    max: poolSize,
    // The pool has one timeout for both waits.
    connectionTimeoutMillis: Math.max(poolMs, config.connectionTimeoutMillis ?? 0),
    // Keep idle connections: connecting takes longer than a page does, and by default most requests would reconnect.
    idleTimeoutMillis: 10 * 60_000,
    async onConnect(client) {
      const connection = client as PoolConnection;
      await connection.prepare(bounds, isPooler, () => open.forEach((other) => other.dropIfIdle()));
      open.add(connection.once("end", () => open.delete(connection)));
    },
  };
}

function fallBackFromTls(pool: pg.Pool): void {
  const connect: () => Promise<pg.PoolClient> = pool.connect.bind(pool);
  const { ssl } = pool.options;
  async function connectWithOrWithoutTls(): Promise<pg.PoolClient> {
    const tried = pool.options.ssl;
    try {
      return await connect();
    } catch (error) {
      if (!isTlsRefused(error)) throw error;
      pool.options.ssl = tried ? false : ssl;
      return connect();
    }
  }
  // The pool's own `query` calls this with a callback.
  pool.connect = ((callback?: (error: unknown, client?: pg.PoolClient) => void) =>
    callback
      ? void connectWithOrWithoutTls().then((client) => callback(undefined, client), callback)
      : connectWithOrWithoutTls()) as pg.Pool["connect"];
}

function limitTransactions(adapter: Adapter, most: number): void {
  const acquire = createSemaphore(most);
  const start = adapter.startTransaction.bind(adapter);
  adapter.startTransaction = async (isolationLevel) => {
    const release = await acquire(TRANSACTION_WAIT_MS);
    if (!release) throw new Busy();
    const transaction = await start(isolationLevel).catch(
      (error: Error) => (release(), Promise.reject(error)),
    );
    for (const name of ["commit", "rollback"] as const) {
      const end = transaction[name].bind(transaction);
      transaction[name] = () => end().finally(release);
    }
    return allowCaptures(renameErrors(transaction));
  };
}

function allowCaptures<Target extends Pick<Adapter, "queryRaw">>(target: Target): Target {
  const query = target.queryRaw.bind(target);
  target.queryRaw = async (statement) =>
    tryCapture(statement) ? { columnNames: [], columnTypes: [], rows: [] } : query(statement);
  return target;
}

/** An application's Prisma client may be older than this adapter, and fails on a kind of error that it does not know. */
const OLDER_KINDS: Record<string, string> = {
  RestrictViolation: "ForeignKeyConstraintViolation",
  InvalidInputValue: "postgres",
};

function renameErrors<Target extends Pick<Adapter, "queryRaw" | "executeRaw">>(target: Target): Target {
  function rename(error: { cause?: { kind?: string } }): never {
    if (error.cause?.kind) error.cause.kind = OLDER_KINDS[error.cause.kind] ?? error.cause.kind;
    throw error;
  }
  const [query, execute] = [target.queryRaw.bind(target), target.executeRaw.bind(target)];
  target.queryRaw = (statement) => query(statement).catch(rename);
  target.executeRaw = (statement) => execute(statement).catch(rename);
  return target;
}
