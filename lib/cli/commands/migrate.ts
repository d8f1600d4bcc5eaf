import path from "node:path";
import { canLoseData, diffSchema } from "../../database/migrations/diff";
import { migrationFile, releaseMigrations, writeMigration } from "../../database/migrations/files";
import { holdBack } from "../../database/migrations/migration";
import { withoutStapleSchema } from "../../database/migrations/project-migrations";
import { readSchema } from "../../database/migrations/read-schema";
import { loadAdmin } from "../load-application";
import { host, migrationsFolder, schemaFolder } from "../project";
import type { Settings } from "../settings";
import { applyPending, isGuestIn, readMigrationSets, withDatabase } from "../with-database";
import { reportDifferences } from "./check";

interface Options {
  name: string;
  createOnly?: boolean;
  acceptDataLoss?: boolean;
  check?: boolean;
}

type FindMissing = () => Promise<string | undefined>;

export function migrate(settings: Settings, options: Options): Promise<void> {
  return withDatabase(settings, (url) => {
    // Comparing the schema takes a scratch database, which a pooler does not lead to.
    const findMissing = (): Promise<string | undefined> => missingSql(settings.directUrl ?? url);
    return options.check ? check(url, findMissing) : bringUpToDate(url, findMissing, options);
  });
}

async function bringUpToDate(
  url: string,
  findMissing: FindMissing,
  { name, createOnly, acceptDataLoss }: Options,
): Promise<void> {
  if (acceptDataLoss && !host) await releaseMigrations(migrationsFolder);
  if ((await applyPending(url)).isGuest) {
    return console.log(
      "Staple's schema is up to date. The other tables are migrated by the application that owns them.",
    );
  }

  const sql = await findMissing();
  if (!sql) return console.log("The database is up to date with the schema.");

  const isHeld = canLoseData(sql) && !acceptDataLoss;
  const written = await writeMigration(migrationsFolder, name, isHeld ? holdBack(sql) : sql);
  console.log(`Wrote ${path.relative(".", migrationFile(migrationsFolder, written))}.`);
  if (isHeld) {
    console.log(
      "It can lose data, so it was not applied: check it, then run `staple migrate --accept-data-loss`.",
    );
    if (!createOnly) process.exitCode = 1;
  } else if (!createOnly) {
    await applyPending(url);
  }
}

async function check(url: string, findMissing: FindMissing): Promise<void> {
  // There the project's migrations never run, so it is the database that must match.
  if (await isGuestIn(url)) {
    if (await reportDifferences(url, await loadAdmin())) return console.log("The schema fits the database.");
    return void (process.exitCode = 2);
  }
  if (!(await findMissing())) return console.log("The migrations match the schema.");
  console.log("The Prisma schema has changes that no migration makes: run `staple migrate`.");
  process.exitCode = 2;
}

async function missingSql(url: string): Promise<string | undefined> {
  const { staple, own } = await readMigrationSets();
  const migrations = [...staple, ...own];
  const sql = await diffSchema(url, migrations, await readSchema(schemaFolder));
  return sql && staple.length > 0 ? withoutStapleSchema(sql) : sql;
}
