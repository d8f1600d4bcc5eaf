import { runningEmbeddedUrl, startEmbedded } from "../database/embedded/server";
import { applyMigrations } from "../database/migrations/apply";
import { readMigrations } from "../database/migrations/files";
import { applyProjectMigrations, type MigrationSets } from "../database/migrations/project-migrations";
import type { PrismaClient } from "../generated/prisma/client";
import { inDataFolder } from "./data-folder";
import { migrationsFolder, stapleMigrationsFolder } from "./project";
import type { Settings } from "./settings";

const GUEST_NOTICE =
  'This database has tables that Staple did not create, so Staple changes only its own schema, "staple".';

type Work<T> = (given: T) => Promise<void>;

/** Works on the external database, or else starts the embedded one for as long as the work lasts. */
export async function withOwnDatabase(settings: Settings, work: Work<string>): Promise<void> {
  if (settings.databaseUrl) return work(settings.databaseUrl);
  const server = await inDataFolder(settings, startEmbedded);
  try {
    await work(server.url);
  } finally {
    await server.stop();
  }
}

/** The same, but shares the embedded database if a server has it running. */
export async function withDatabase(settings: Settings, work: Work<string>): Promise<void> {
  const databaseUrl = settings.databaseUrl ?? (await inDataFolder(settings, runningEmbeddedUrl));
  return withOwnDatabase({ ...settings, databaseUrl }, work);
}

/** Migrates a database, and works on it with Prisma. */
export async function withMigratedClient(url: string, work: Work<PrismaClient>): Promise<void> {
  await applyPending(url);
  const { createDatabase } = await import("../database/client");
  const db = createDatabase(url);
  try {
    await work(db);
  } finally {
    await db.$disconnect();
  }
}

/** Applies what the database lacks. In one that another application owns, that is only Staple's own schema. */
export async function applyPending(url: string): Promise<{ isGuest: boolean }> {
  const { staple, own } = await readMigrationSets();
  const { applied, isGuest } =
    staple.length > 0
      ? await applyProjectMigrations(url, staple, own)
      : { applied: await applyMigrations(url, own), isGuest: false };
  for (const name of applied) console.log(`Applied the migration ${name}.`);
  if (isGuest && applied.length > 0) console.log(GUEST_NOTICE);
  return { isGuest };
}

export async function readMigrationSets(): Promise<MigrationSets> {
  return {
    staple: await readMigrations(stapleMigrationsFolder),
    own: await readMigrations(migrationsFolder),
  };
}
