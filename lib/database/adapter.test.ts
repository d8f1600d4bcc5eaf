import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createDatabase } from "../../test/support/client";
import { migratedDatabaseUrl } from "../../test/support/database";
import { relayTo } from "../../test/support/relay";
import { allowLongWork } from "../engine/model/long-work";
import { transaction } from "../engine/model/table";
import { withConnection } from "./connection";
import { outageOf } from "./outage";

function open(url: string) {
  const db = createDatabase(url);
  onTestFinished(() => db.$disconnect());
  return db;
}

const outcome = (work: Promise<unknown>) =>
  work.then(
    () => "done",
    (error) => outageOf(error) ?? error,
  );

const count = (url: string, where: string) =>
  withConnection(url, async (connection) => {
    const sql = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid() AND ${where}`;
    return (await connection.query(sql)).rowCount;
  });

// The second takes the way of a pooler. The system tests put a real one there.
describe.for(["", "&pgbouncer=true"])("with the parameters %j", (parameters) => {
  test("writes that wait for a lock leave connections for reading, and then learn why they failed", async () => {
    const url = await migratedDatabaseUrl();
    const db = open(`${url}${parameters}&connection_limit=5`);
    await db.tag.create({ data: { name: "held" } });
    await withConnection(url, async (connection) => {
      await connection.query('BEGIN; SELECT FROM "Tag" FOR UPDATE');
      const saves = [1, 2, 3, 4, 5, 6].map(() =>
        outcome(transaction(db, (each) => each.tag.updateMany({ data: { name: "mine" } }))),
      );
      await vi.waitFor(async () => expect(await count(url, "wait_event_type = 'Lock'")).toBe(4), 4000);
      expect(await db.tag.count()).toBe(1);
      expect(await count(url, "backend_type = 'client backend'")).toBe(6);
      expect(await Promise.race(saves)).toBe("locked");
      await connection.query("ROLLBACK");
      expect(await Promise.all(saves)).toContain("done");
    });
  });

  test("a statement is ended at its bound, unless its transaction is long work", async () => {
    const db = open(`${await migratedDatabaseUrl()}${parameters}&socket_timeout=1`);
    const sleep = "SELECT pg_sleep(1.3)::text";
    const long = transaction(db, (each) => allowLongWork(each).then(() => each.$queryRawUnsafe(sleep)));
    expect(await Promise.all([outcome(db.$queryRawUnsafe(sleep)), outcome(long)])).toEqual(["slow", "done"]);
    const bounds = await Promise.all([1, 2].map(() => db.$queryRawUnsafe("SHOW statement_timeout")));
    expect(bounds.flat()).toEqual([{ statement_timeout: "1s" }, { statement_timeout: "1s" }]);
  });

  test("a failure at the commit of a lone statement is reported", async () => {
    const db = open(`${await migratedDatabaseUrl()}${parameters}`);
    await db.$executeRawUnsafe("CREATE TABLE pair (id int UNIQUE DEFERRABLE INITIALLY DEFERRED)");
    await expect(db.$executeRawUnsafe("INSERT INTO pair VALUES (1), (1)")).rejects.toThrow("23505");
    expect(await db.$queryRawUnsafe("TABLE pair")).toEqual([]);
  });
});

test("a database that goes silent is given up, in a transaction too, and is used again once it answers", async () => {
  const relay = await relayTo(await migratedDatabaseUrl());
  onTestFinished(relay.close);
  const db = open(`${relay.url}&socket_timeout=1&connect_timeout=1&connection_limit=2`);
  await Promise.all([db.tag.count(), db.ticket.count()]);
  const waits = await transaction(db, async (each) => {
    relay.setSilent(true);
    return [outcome(db.tag.count()), await outcome(each.tag.count())];
  }).catch((error) => [outageOf(error)]);
  expect(waits).toEqual(["unreachable"]);
  expect(await outcome(db.tag.count())).toBe("unreachable");
  await expect(withConnection(`${relay.url}&connect_timeout=1`, async () => {})).rejects.toThrow(
    "Cannot connect",
  );
  relay.setSilent(false);
  // A transaction that kept its place would leave none for this one.
  expect(await transaction(db, (each) => each.tag.count())).toBe(0);
});

test("TLS is used if the server offers it, and insisted on only if the URL says so", async () => {
  const url = await migratedDatabaseUrl();
  const [preferring, requiring] = ["prefer", "require"].map((mode) => url.replace("disable", mode));
  const db = open(preferring!);
  expect(await Promise.all([db.tag.count(), db.ticket.count(), db.note.count()])).toEqual([0, 0, 0]);
  await expect(open(requiring!).tag.count()).rejects.toThrow("does not support SSL");
  await expect(withConnection(requiring!, async () => {})).rejects.toThrow(
    /^Cannot connect.*does not support SSL/,
  );
});
