// The migrations folder, in Prisma's layout: <timestamp>_<name>/migration.sql.
import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { isHeldBack, type Migration, release } from "./migration";

export async function readMigrations(folder: string): Promise<Migration[]> {
  const names = existsSync(folder) ? await readdir(folder) : [];
  return Promise.all(
    names
      .filter((name) => existsSync(migrationFile(folder, name)))
      .sort()
      .map(async (name) => ({ name, sql: await readFile(migrationFile(folder, name), "utf8") })),
  );
}

/** Adds a migration after all the others, and returns its name. */
export async function writeMigration(folder: string, title: string, sql: string): Promise<string> {
  const last = (await readMigrations(folder)).at(-1)?.name ?? "";
  const now = Number(new Date().toISOString().replace(/\D/g, "").slice(0, 14));
  // The last one may come from this very second, or from a clock that is ahead.
  const timestamp = Math.max(now, Number(/^\d{14}/.exec(last)?.[0] ?? 0) + 1);
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const name = [timestamp, ...words].join("_").slice(0, 100);
  await mkdir(path.join(folder, name), { recursive: true });
  await writeFile(migrationFile(folder, name), sql);
  return name;
}

export function migrationFile(folder: string, name: string): string {
  return path.join(folder, name, "migration.sql");
}

export async function releaseMigrations(folder: string): Promise<void> {
  for (const { name, sql } of (await readMigrations(folder)).filter(isHeldBack)) {
    await writeFile(migrationFile(folder, name), release(sql));
  }
}
