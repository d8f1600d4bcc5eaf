import { expect, test } from "vitest";
import { temporaryFolder } from "../../../test/support/temporary-folder";
import { readMigrations, releaseMigrations, writeMigration } from "./files";
import { holdBack } from "./migration";

test("migrations are read in the order in which they were written, even within one second", async () => {
  const folder = temporaryFolder();
  await writeMigration(folder, "Zoo keepers", "SELECT 1;");
  await writeMigration(folder, "../animals", "SELECT 2;");
  expect(await readMigrations(folder)).toEqual([
    { name: expect.stringMatching(/^\d{14}_zoo_keepers$/), sql: "SELECT 1;" },
    { name: expect.stringMatching(/^\d{14}_animals$/), sql: "SELECT 2;" },
  ]);
});

test("releasing a held migration leaves its SQL alone", async () => {
  const folder = temporaryFolder();
  await writeMigration(folder, "drop", holdBack("DROP TABLE pet;\n"));
  await releaseMigrations(folder);
  expect(await readMigrations(folder)).toMatchObject([{ sql: "DROP TABLE pet;\n" }]);
});
