import { randomBytes } from "node:crypto";
import { inject } from "vitest";
import { migrationsFolder } from "../../lib/cli/project";
import { siblingUrl, withConnection } from "../../lib/database/connection";
import { applyMigrations } from "../../lib/database/migrations/apply";
import { readMigrations } from "../../lib/database/migrations/files";
import { readSchema } from "../../lib/database/migrations/read-schema";
import { fixtureSchema } from "./fixture-schema";

const serverUrl = inject("postgresUrl");

/** A fresh database with nothing in it. */
export async function emptyDatabaseUrl(): Promise<string> {
  return siblingUrl(serverUrl, await clone("template0"));
}

/** A fresh database with the application's tables. */
export async function migratedDatabaseUrl(): Promise<string> {
  await ensureTemplate("migrated", async (url) =>
    applyMigrations(url, await readMigrations(migrationsFolder)),
  );
  return siblingUrl(serverUrl, await clone("migrated"));
}

/** A fresh database with the tables of test/fixtures/schema.prisma. */
export async function fixtureDatabaseUrl(): Promise<string> {
  await ensureTemplate("fixture", async (url) => {
    const { diffSchema } = await import("../../lib/database/migrations/diff");
    const tables = await diffSchema(serverUrl, [], await readSchema(fixtureSchema));
    await withConnection(url, (connection) =>
      connection.query(`CREATE EXTENSION citext; CREATE EXTENSION pg_trgm; ${tables}`),
    );
  });
  return siblingUrl(serverUrl, await clone("fixture"));
}

/** The first test to need a template makes it, while those in other workers wait. */
function ensureTemplate(name: string, fill: (url: string) => Promise<unknown>): Promise<void> {
  return withConnection(serverUrl, async (connection) => {
    await connection.query("SELECT pg_advisory_lock(hashtext($1))", [name]);
    const existing = await connection.query("SELECT FROM pg_database WHERE datname = $1", [name]);
    if (existing.rowCount) return;
    const draft = await clone("template0");
    await fill(siblingUrl(serverUrl, draft));
    await connection.query(`ALTER DATABASE ${draft} RENAME TO ${name}`);
  });
}

async function clone(template: string): Promise<string> {
  const name = `test_${randomBytes(8).toString("hex")}`;
  await withConnection(serverUrl, (connection) =>
    connection.query(`CREATE DATABASE ${name} TEMPLATE ${template}`),
  );
  return name;
}
