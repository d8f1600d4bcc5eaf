import path from "node:path";
import { readMigrations } from "../database/migrations/files";
import type { Migration } from "../database/migrations/migration";
import { isStapleMigration } from "../database/migrations/project-migrations";
import { packageRoot } from "./project";

/** The package's migrations that touch only the schema "staple". */
export async function readStapleMigrations(): Promise<Migration[]> {
  const all = await readMigrations(path.join(packageRoot, "prisma/migrations"));
  return all.filter(({ name }) => isStapleMigration(name));
}
