import { runningEmbeddedUrl, startEmbedded } from "../database/embedded/server";
import { applyMigrations } from "../database/migrations/apply";
import { readMigrations } from "../database/migrations/files";
import type { PrismaClient } from "../generated/prisma/client";
import { inDataFolder } from "./data-folder";
import { migrationsFolder } from "./project";
import type { Settings } from "./settings";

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

export async function applyPending(url: string): Promise<void> {
  for (const name of await applyMigrations(url, await readMigrations(migrationsFolder))) {
    console.log(`Applied the migration ${name}.`);
  }
}
