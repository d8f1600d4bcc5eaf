import { checkBackup } from "../../database/backup/check-backup";
import { restoreBackup } from "../../database/backup/restore-backup";
import { runningEmbeddedUrl } from "../../database/embedded/server";
import { Refusal } from "../../engine/refusal";
import { inDataFolder } from "../data-folder";
import type { Settings } from "../settings";
import { applyPending, readMigrationSets, withOwnDatabase } from "../with-database";

export async function restore(
  settings: Settings,
  file: string,
  options: { replace?: boolean },
): Promise<void> {
  const backup = await checkBackup(file, await readMigrationSets());
  if (!settings.databaseUrl && (await inDataFolder(settings, runningEmbeddedUrl))) {
    throw new Refusal(
      `Staple is running on the data in ${settings.dataFolder}: stop it first, or set STAPLE_DATA_DIR to another folder.`,
    );
  }
  await withOwnDatabase(settings, async (url) => {
    const { rows, added, brokenKeys, heldJobs } = await restoreBackup(url, backup, options);
    console.log(`Restored ${rows.toLocaleString("en")} rows from the backup of ${backup.header.createdAt}.`);
    if (added.length > 0) {
      console.log(
        `No migration makes ${added.join(", ")}, so they have their data but no keys, defaults or indexes.`,
      );
    }
    for (const name of brokenKeys)
      console.log(
        `The backup has rows that break the foreign key ${name}. They are kept, and it checks only new ones.`,
      );
    if (heldJobs > 0)
      console.log(
        `Jobs that are held, because the original may have run them since: ${heldJobs}. An administrator can release them on the page "Jobs".`,
      );
    // In an empty database, migrating would create the other application's tables as Staple's.
    if (backup.header.scope === "staple")
      console.log(
        'The backup holds only the schema "staple". Restore the other tables before you start Staple.',
      );
    else await applyPending(url);
  });
}
