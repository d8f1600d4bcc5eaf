import { databaseErrorOf, isTimeout } from "../engine/drafts/refused-write";
import { type Message, msg } from "../engine/i18n/translatable";

/** Prisma's codes for no connection and a closed one, the system's, and PostgreSQL's for stopping and starting. */
const CODE =
  /^(P100[128]|P1017|ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|ENOTFOUND|EAI_AGAIN|08...|57P0[123]|53300|25P03)$/;
const KIND = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout|TooManyConnections)$/;
/** The driver gives these no code. */
const MESSAGE =
  /^(Connection terminated|Client has encountered a connection error|Client was closed|timeout expired|The database said nothing)/;
const NO_FREE_CONNECTION = /^timeout exceeded when trying to connect/;

export class Silence extends Error {
  constructor(milliseconds: number) {
    super(`The database said nothing for ${milliseconds / 1000} seconds`);
  }
}

export class Busy extends Error {
  constructor() {
    super("timeout exceeded when trying to connect: the pool has no connection free for a transaction");
  }
}

/** A failure that is no fault of the query, so that the same request may succeed a moment later. */
export type Outage = "unreachable" | "busy" | "locked" | "slow";

export const OUTAGES: Record<Outage, Message> = {
  unreachable: msg("The server cannot reach its database."),
  busy: msg("The server has more work than it can do just now."),
  locked: msg("Someone else is changing these records just now, perhaps in an import or a bulk action."),
  slow: msg("The database took too long over this."),
};

export function outageOf(error: unknown): Outage | undefined {
  if (!(error instanceof Error)) return undefined;
  if (NO_FREE_CONNECTION.test(error.message)) return "busy";
  const { originalCode } = databaseErrorOf(error);
  if (originalCode === "55P03") return "locked";
  if (isTimeout(error)) return "slow";
  return isUnreachable(error) ? "unreachable" : undefined;
}

/** Whether a query failed because the database is unreachable, and not because the query is wrong. */
export function isUnreachable(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { originalCode = "", kind = "" } = databaseErrorOf(error);
  return (
    CODE.test(String((error as { code?: unknown }).code)) ||
    CODE.test(originalCode) ||
    KIND.test(kind) ||
    MESSAGE.test(error.message)
  );
}
