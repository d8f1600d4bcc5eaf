import { expect, onTestFinished, test } from "vitest";
import { createDatabase } from "../../test/support/client";
import { migratedDatabaseUrl } from "../../test/support/database";
import { withConnection } from "./connection";

function open(url: string) {
  const db = createDatabase(url);
  onTestFinished(() => db.$disconnect());
  return db;
}

test("an instant is stored and read exactly, whatever the server's time zone", async () => {
  const url = await migratedDatabaseUrl();
  const name = new URL(url).pathname.slice(1);
  await withConnection(url, (connection) =>
    connection.query(`ALTER DATABASE ${name} SET TimeZone = 'Asia/Tokyo'`),
  );

  const createdAt = new Date("2020-08-02T10:00:00.123Z");
  expect(await open(url).stapleReceipt.create({ data: { id: "a", createdAt } })).toMatchObject({ createdAt });
  const stored = await withConnection(url, (connection) =>
    connection.query('SELECT "createdAt" FROM staple."StapleReceipt"'),
  );
  expect(stored.rows).toEqual([{ createdAt }]);
});

test("the client outlives the loss of its idle connections", async () => {
  const url = await migratedDatabaseUrl();
  const db = open(url);
  await db.stapleUser.count();
  await withConnection(url, (connection) =>
    connection.query(`SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity
      WHERE datname = current_database() AND backend_type = 'client backend' AND pid <> pg_backend_pid()`),
  );
  expect(await db.stapleUser.count()).toBe(0);
});
