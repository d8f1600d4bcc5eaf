import { expect, test } from "vitest";
import { emptyDatabaseUrl } from "../../../test/support/database";
import { migrationsFolder } from "../../cli/project";
import { withConnection } from "../connection";
import { readMigrations } from "./files";
import { applyProjectMigrations, isStapleMigration, withoutStapleSchema } from "./project-migrations";

const staple = [{ name: "1_staple", sql: "CREATE TABLE staple.account (id int);" }];
const later = [...staple, { name: "3_staple_tokens", sql: "CREATE TABLE staple.token (id int);" }];
const own = [{ name: "2_pets", sql: "CREATE TABLE pet (id int);" }];

const rows = (url: string, sql: string) =>
  withConnection(url, async (connection) => (await connection.query(sql)).rows);
const publicTables = (url: string) =>
  rows(url, "SELECT tablename FROM pg_tables WHERE schemaname = 'public'");

test("an empty database gets the project's tables, and later migrations of both kinds", async () => {
  const url = await emptyDatabaseUrl();
  expect(await applyProjectMigrations(url, staple, own)).toEqual({
    applied: ["1_staple", "2_pets"],
    isGuest: false,
  });
  expect(await publicTables(url)).toEqual([{ tablename: "pet" }]);
  const next = await applyProjectMigrations(url, later, [...own, { name: "4_toys", sql: "SELECT 1;" }]);
  expect(next.applied).toEqual(["3_staple_tokens", "4_toys"]);
});

test("a database with any table of another's gets only Staple's, now and in a later release", async () => {
  const url = await emptyDatabaseUrl();
  await rows(url, "CREATE TABLE _prisma_migrations (theirs text)");
  expect(await applyProjectMigrations(url, staple, own)).toEqual({ applied: ["1_staple"], isGuest: true });
  expect(await applyProjectMigrations(url, later, own)).toEqual({
    applied: ["3_staple_tokens"],
    isGuest: true,
  });
  expect(await publicTables(url)).toEqual([{ tablename: "_prisma_migrations" }]);
  expect(await rows(url, "TABLE public._prisma_migrations")).toEqual([]);
});

test("instances that start together on an empty database all take it for their own", async () => {
  const url = await emptyDatabaseUrl();
  const results = await Promise.all([1, 2, 3, 4].map(() => applyProjectMigrations(url, staple, own)));
  expect(results.flatMap(({ applied }) => applied).sort()).toEqual(["1_staple", "2_pets"]);
  expect(results.filter(({ isGuest }) => isGuest)).toEqual([]);
});

test("a project's migration may refer to Staple's tables, but not change them", () => {
  const refers =
    '-- AddForeignKey\nALTER TABLE "Pet" ADD CONSTRAINT "k" FOREIGN KEY ("by") REFERENCES "staple"."StapleUser"("id");\n';
  const changes = '-- DropForeignKey\nALTER TABLE "staple"."StapleLink" DROP CONSTRAINT "k";\n\n';
  expect(withoutStapleSchema(changes + refers)).toBe(refers);
  expect(withoutStapleSchema(changes)).toBeUndefined();
});

test("this release changes its own schema only in migrations that projects receive, and nothing else there", async () => {
  const migrations = await readMigrations(migrationsFolder);
  expect(migrations.some(({ name }) => isStapleMigration(name))).toBe(true);
  for (const { name, sql } of migrations)
    expect(withoutStapleSchema(sql)?.trim(), name).toBe(isStapleMigration(name) ? undefined : sql.trim());
});
