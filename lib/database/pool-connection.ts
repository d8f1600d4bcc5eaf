// A connection of the Prisma client's pool.
import type { Socket } from "node:net";
import pg from "pg";
import { rewriteTextMatches } from "../engine/model/text-match";
import { Silence } from "./outage";
import { describeSession, INSTANCE_LOCK } from "./session";

export interface Bounds {
  statementMs: number;
  lockMs: number;
}

/** How much longer than a statement may run the server may say nothing. */
const SILENCE_MARGIN_MS = 5000;

const RAISES_TIMEOUT = /^SET LOCAL statement_timeout = (\d+)$/;

type Callback = (error: unknown, result?: unknown) => void;

export class PoolConnection extends pg.Client {
  #defaultMs = 0;
  #statementMs = 0;
  #running = 0;
  #isInTransaction = false;
  /** Behind a pooler, each transaction starts with these. */
  #localSettings: string | undefined;

  constructor(config?: pg.ClientConfig) {
    // Behind a pooler a query goes out with two others, and must not wait for their answers.
    super({ ...config, pipeline: true });
  }

  async prepare({ statementMs, lockMs }: Bounds, isPooler: boolean, onSilence: () => void): Promise<void> {
    this.#statementMs = this.#defaultMs = statementMs;
    this.connection.stream.on("timeout", () => {
      this.connection.stream.destroy(new Silence(this.#statementMs + SILENCE_MARGIN_MS));
      onSilence();
    });
    const { isPooled, searchPath } = await describeSession(this);
    const settings = [
      // The adapter sends and reads instants as UTC, whatever offset the server writes beside them.
      "TimeZone = 'UTC'",
      "DateStyle = 'ISO'",
      // Compiling a query to machine code takes longer than any page's query runs.
      "jit = off",
      `search_path = ${searchPath}`,
      `statement_timeout = ${statementMs}`,
      `lock_timeout = ${lockMs}`,
    ];
    if (isPooled || isPooler) this.#localSettings = settings.map((each) => `SET LOCAL ${each}`).join("; ");
    else
      await this.query(
        `${settings.map((each) => `SET ${each}`).join("; ")}; SELECT pg_advisory_lock_shared(${INSTANCE_LOCK})`,
      );
  }

  /** When one connection has gone silent the others probably have too, and each would cost its next user the same wait. */
  dropIfIdle(): void {
    if (this.#running === 0 && !this.#isInTransaction) this.connection.stream.destroy();
  }

  /** The pool passes a callback, and the adapter expects a promise. */
  override query(...[query, ...rest]: unknown[]): never {
    const result = this.#run(typeof query === "string" ? { text: query } : (query as pg.QueryConfig));
    const callback = rest.find((each) => typeof each === "function") as Callback | undefined;
    if (callback) result.then((rows) => callback(null, rows), callback);
    return (callback ? undefined : result) as never;
  }

  async #run(query: pg.QueryConfig): Promise<unknown> {
    const { text, values = [] } = query;
    const isAlone = !this.#isInTransaction;
    if (text === "BEGIN") this.#isInTransaction = true;
    if (text === "COMMIT" || text === "ROLLBACK") this.#isInTransaction = false;
    const raised = RAISES_TIMEOUT.exec(text)?.[1];
    this.#statementMs = isAlone ? this.#defaultMs : raised ? Number(raised) || 2 ** 30 : this.#statementMs;

    const socket = this.connection.stream as Socket;
    if (this.#running++ === 0) socket.setTimeout(this.#statementMs + SILENCE_MARGIN_MS);
    try {
      const sent = { ...query, text: rewriteTextMatches(text, values) };
      return await (this.#localSettings ? this.#sendPooled(sent, isAlone) : this.#send(sent));
    } finally {
      if (--this.#running === 0) socket.setTimeout(0);
    }
  }

  /** Settings last only for a transaction there, so a query that is in none gets its own. */
  async #sendPooled(named: pg.QueryConfig, isAlone: boolean): Promise<unknown> {
    const query = { ...named, name: undefined };
    if (!isAlone) return this.#send(query);
    const begin = `BEGIN; ${this.#localSettings}`;
    if (query.text === "BEGIN") return this.#send({ text: begin });
    const steps = [
      { text: `${begin}; SELECT pg_advisory_xact_lock_shared(${INSTANCE_LOCK})` },
      query,
      { text: "COMMIT" },
    ];
    const answers = steps.map((step) => this.#send(step));
    await Promise.allSettled(answers);
    return (await Promise.all(answers))[1];
  }

  #send(query: pg.QueryConfig): Promise<unknown> {
    return super.query(query);
  }
}
