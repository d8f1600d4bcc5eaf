import { expect, inject, onTestFinished, test } from "vitest";
import { createDatabase } from "../../test/support/client";
import { retryWhileAway } from "./retry-while-away";

const CUT_OFF = "SELECT pg_terminate_backend(pg_backend_pid())";

/** Runs the next of the statements at each attempt. */
function attempts(statements: string[], patienceMs?: number) {
  const db = createDatabase(inject("postgresUrl"));
  onTestFinished(() => db.$disconnect());
  return retryWhileAway(() => db.$queryRawUnsafe(statements.shift()!), patienceMs);
}

test("work is repeated after a lost connection", async () => {
  expect(await attempts([CUT_OFF, CUT_OFF, "SELECT 7 AS done"])).toEqual([{ done: 7 }]);
});

test("it is not repeated after its own failure, or once patience has run out", async () => {
  await expect(attempts(["SELECT 1 / 0", "SELECT 7"])).rejects.toThrow("division by zero");
  await expect(attempts([CUT_OFF, "SELECT 7"], -1)).rejects.toThrow("terminating connection");
});
