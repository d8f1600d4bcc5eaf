// Prisma has no way to ask for a query's SQL. So such a query skips a number of rows that marks it, and the database
// client hands over the statement in place of sending it.
export interface Statement {
  sql: string;
  args: unknown[];
  argTypes: { scalarType: string; dbType?: string }[];
}

// Next.js loads this module once for each bundle, and all of those share one database client.
const shared = globalThis as { stapleCaptures?: Map<string, Statement | undefined> };
const captures = (shared.stapleCaptures ??= new Map());

const FIRST_MARK = 2_140_000_000;

/** `send` runs a query with this `skip`, which then finds nothing. */
export async function captureQuery(send: (skip: number) => Promise<unknown>): Promise<Statement | undefined> {
  let mark = FIRST_MARK;
  while (captures.has(String(mark))) mark++;
  captures.set(String(mark), undefined);
  try {
    await send(mark);
    return captures.get(String(mark));
  } finally {
    captures.delete(String(mark));
  }
}

/** Keeps the statement, if it is one that `captureQuery` waits for. */
export function tryCapture(statement: Statement): boolean {
  const mark = captures.size > 0 && / OFFSET \$\d+$/.test(statement.sql) && String(statement.args.at(-1));
  if (!mark || !captures.has(mark)) return false;
  captures.set(mark, statement);
  return true;
}
