import { databaseErrorOf } from "../engine/drafts/refused-write";

/** Prisma's codes for no connection and a closed one, the system's, and PostgreSQL's for stopping and starting. */
const CODE =
  /^(P100[128]|P1017|ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|ENOTFOUND|EAI_AGAIN|08...|57P0[123]|53300)$/;
const KIND = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout|TooManyConnections)$/;
/** The driver gives these no code. */
const MESSAGE =
  /^(Connection terminated|Client has encountered a connection error|timeout exceeded when trying to connect)/;

/** Whether a query failed because the database is away, and not through any fault of its own. */
export function isUnreachable(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { originalCode = "", kind = "" }: { originalCode?: string; kind?: string } = databaseErrorOf(error);
  return (
    CODE.test(String((error as { code?: unknown }).code)) ||
    CODE.test(originalCode) ||
    KIND.test(kind) ||
    MESSAGE.test(error.message)
  );
}
