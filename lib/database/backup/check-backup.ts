import { Refusal } from "../../engine/refusal";
import { hasChecksum } from "../migrations/apply";
import type { Migration } from "../migrations/migration";
import { historySchemaOf, type MigrationSets } from "../migrations/project-migrations";
import { verifyBackupFile } from "./file";
import type { Header } from "./format";

/** A file that is whole, and that this release can restore. */
export interface CheckedBackup {
  file: string;
  header: Header;
  sets: MigrationSets;
  /** Those that its database had. */
  migrations: Migration[];
}

export async function checkBackup(file: string, sets: MigrationSets): Promise<CheckedBackup> {
  const header = await verifyBackupFile(file);
  const known = [...sets.staple, ...sets.own];
  for (const { name, checksum } of header.migrations) {
    const sql = known.find((migration) => migration.name === name)?.sql;
    if (sql === undefined) {
      throw new Refusal(
        `The backup is from a newer release or another project: it has the migration ${name}, which this one lacks. Restore it with the release that made it, or a later one.`,
      );
    }
    if (!hasChecksum(sql, checksum))
      throw new Refusal(
        `The migration ${name} is not the one that the backup was made with: put back its original file.`,
      );
  }
  if (header.scope === "staple" && !historySchemaOf(sets))
    throw new Refusal("The backup is from a project made by `staple init`: restore it in that project.");
  const migrations = known.filter(({ name }) => header.migrations.some((applied) => applied.name === name));
  return { file, header, sets, migrations };
}
