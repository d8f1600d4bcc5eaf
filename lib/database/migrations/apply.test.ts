import { createHash } from "node:crypto";
import { beforeEach, expect, test } from "vitest";
import { emptyDatabaseUrl } from "../../../test/support/database";
import { withConnection } from "../connection";
import { applyMigrations } from "./apply";
import { holdBack } from "./migration";

const first = { name: "1_pets", sql: "CREATE TABLE pet (name text);\nINSERT INTO pet VALUES ('a;b');\n" };
const second = { name: "2_toys", sql: "CREATE TABLE toy (name text);" };

let url: string;
beforeEach(async () => {
  url = await emptyDatabaseUrl();
});

const rows = (sql: string) => withConnection(url, async (connection) => (await connection.query(sql)).rows);

test("applies only what is pending, and records it as Prisma does", async () => {
  expect(await applyMigrations(url, [first])).toEqual(["1_pets"]);
  expect(await applyMigrations(url, [first, second])).toEqual(["2_toys"]);
  expect(await applyMigrations(url, [first, second])).toEqual([]);

  expect(await rows("SELECT * FROM pet")).toEqual([{ name: "a;b" }]);
  expect(await rows("SELECT * FROM _prisma_migrations WHERE migration_name = '1_pets'")).toMatchObject([
    {
      checksum: createHash("sha256").update(first.sql).digest("hex"),
      finished_at: expect.any(Date),
      rolled_back_at: null,
      applied_steps_count: 1,
    },
  ]);
});

test("tables go to the public schema even when the role has a schema of its name", async () => {
  await applyMigrations(url, [{ name: "0_own", sql: "CREATE SCHEMA AUTHORIZATION CURRENT_USER" }, first]);
  await applyMigrations(url, [
    { name: "0_own", sql: "CREATE SCHEMA AUTHORIZATION CURRENT_USER" },
    first,
    second,
  ]);
  expect(await rows("SELECT * FROM public.pet, public.toy")).toEqual([]);
});

test("instances that start together migrate once", async () => {
  const results = await Promise.all([1, 2, 3, 4].map(() => applyMigrations(url, [first, second])));
  expect(results.flat().sort()).toEqual(["1_pets", "2_toys"]);
});

test("a failed migration leaves nothing behind, even after a COMMIT of its own", async () => {
  const broken = { name: "2_toys", sql: `BEGIN;\n${second.sql}\nCOMMIT;\nSELECT nonsense;` };
  await expect(applyMigrations(url, [first, broken])).rejects.toThrow(
    /2_toys failed and was undone.*nonsense/,
  );
  expect(await applyMigrations(url, [first, second])).toEqual(["2_toys"]);
});

test("refuses a migration that was edited after it was applied", async () => {
  await applyMigrations(url, [first]);
  await expect(applyMigrations(url, [{ ...first, sql: "SELECT 1;" }])).rejects.toThrow("1_pets was edited");
});

test("a change of line endings is not an edit", async () => {
  await applyMigrations(url, [first]);
  expect(await applyMigrations(url, [{ ...first, sql: first.sql.replaceAll("\n", "\r\n") }])).toEqual([]);
});

test("refuses a database that is ahead of the code", async () => {
  await applyMigrations(url, [first, second]);
  await expect(applyMigrations(url, [first])).rejects.toThrow("2_toys, which this version lacks");
});

test("refuses to go on from a migration that Prisma left unfinished", async () => {
  await applyMigrations(url, [first]);
  await rows("UPDATE _prisma_migrations SET finished_at = NULL");
  await expect(applyMigrations(url, [first, second])).rejects.toThrow("1_pets was left unfinished");
});

test("does not apply a migration that is held back", async () => {
  const drop = { name: "2_drop", sql: holdBack("DROP TABLE pet;") };
  await expect(applyMigrations(url, [first, drop])).rejects.toThrow("--accept-data-loss");
  expect(await rows("SELECT * FROM pet")).toHaveLength(1);
});
