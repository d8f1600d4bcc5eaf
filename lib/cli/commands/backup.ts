import { realpath, stat } from "node:fs/promises";
import { constants } from "node:os";
import path from "node:path";
import { readBackupFile } from "../../database/backup/file";
import { writeBackup } from "../../database/backup/write-backup";
import { hasEmbedded } from "../../database/embedded/server";
import { Refusal } from "../../engine/refusal";
import { listInWords } from "../../engine/wording";
import type { Settings } from "../settings";
import { readMigrationSets, withDatabase } from "../with-database";

const GUEST_NOTICE =
  'It holds only the schema "staple". The other tables belong to another application: back them up with it.';

/** Migrates nothing, so a new release can back up a database before it changes it. */
export async function backup(settings: Settings, target: string): Promise<void> {
  if (!settings.databaseUrl && !hasEmbedded(settings.dataFolder)) {
    throw new Refusal(`There is no database in ${settings.dataFolder}: set STAPLE_DATA_DIR or DATABASE_URL.`);
  }
  // Node's own reaction to a signal would leave the partial file behind.
  for (const signal of ["SIGINT", "SIGTERM"] as const)
    process.on(signal, () => process.exit(128 + constants.signals[signal]));

  const file = await fileFor(target);
  await withDatabase(settings, async (url) => {
    const { header, rows, leftOut } = await writeBackup(url, await readMigrationSets(), file);
    const kilobytes = Math.ceil((await stat(file)).size / 1024).toLocaleString("en");
    console.log(`Backed up ${rows.toLocaleString("en")} rows to ${file} (${kilobytes} kB).`);
    if (header.scope === "staple") console.log(GUEST_NOTICE);
    else if (leftOut.length > 0)
      console.log(`It leaves out the tables of other roles, in ${listInWords(leftOut)}.`);
  });
}

/** An earlier backup is replaced, and nothing else is. */
async function fileFor(target: string): Promise<string> {
  const found = await stat(target).catch(() => undefined);
  if (!found) {
    if (target.endsWith("/")) throw new Refusal(`There is no folder ${target}: create it first.`);
    return target;
  }
  if (found.isDirectory())
    return path.join(target, `staple-${new Date().toISOString().replace(/[-:]|\.\d+/g, "")}.backup`);
  if (found.isFile() && (found.size === 0 || (await isBackup(target)))) return realpath(target);
  throw new Refusal(`${target} exists and is not a backup that this release reads: choose another name.`);
}

function isBackup(file: string): Promise<boolean> {
  return readBackupFile(file, (decoder) => decoder.header()).then(
    () => true,
    () => false,
  );
}
