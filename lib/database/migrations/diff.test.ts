import { expect, inject, test } from "vitest";
import { migrationsFolder, schemaFolder } from "../../cli/project";
import { canLoseData, diffSchema } from "./diff";
import { readMigrations } from "./files";
import { readSchema } from "./read-schema";

const url = inject("postgresUrl");

const pets = (fields: string) => [
  {
    path: "schema.prisma",
    content: `datasource db {\nprovider = "postgresql"\n}
      model Pet {\nid Int @id\n${fields}\n}`,
  },
];

async function change(from: ReturnType<typeof pets>, to: ReturnType<typeof pets>) {
  const sql = await diffSchema(url, [], from);
  return (await diffSchema(url, [{ name: "1_pets", sql: sql! }], to))!;
}

test("prisma/schema and prisma/migrations agree (if not, run `npm run staple -- migrate`)", async () => {
  const migrations = await readMigrations(migrationsFolder);
  expect(await diffSchema(url, migrations, await readSchema(schemaFolder))).toBeUndefined();
});

test("a new field becomes a new column, which loses nothing", async () => {
  const sql = await change(pets(""), pets("name String?"));
  expect(sql).toMatch(/ALTER TABLE "Pet" ADD COLUMN\s+"name" TEXT/);
  expect(canLoseData(sql)).toBe(false);
});

test.each([
  ["removing a field", pets("")],
  ["renaming a field", pets("mass Float")],
  ["narrowing a type", pets("weight Int")],
])("%s can lose data", async (_, to) => {
  expect(canLoseData(await change(pets("weight Float"), to))).toBe(true);
});

test("a migration that cannot be replayed is reported with the database's reason", async () => {
  await expect(diffSchema(url, [{ name: "1_bad", sql: "SELECT nonsense" }], pets(""))).rejects.toThrow(
    /nonsense/,
  );
});
