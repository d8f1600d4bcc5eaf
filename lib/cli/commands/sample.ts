import { existsSync } from "node:fs";
import path from "node:path";
import type { Database } from "../../database/client";
import type { Translatable } from "../../engine/i18n/translatable";
import { inEnglish } from "../../engine/i18n/translate";
import { Refusal } from "../../engine/refusal";
import { importFiles } from "../load-application";
import { root } from "../project";
import type { Settings } from "../settings";
import { withDatabase, withMigratedClient } from "../with-database";

const LOADER = "prisma/sample/loader.ts";

export async function sample(settings: Settings): Promise<void> {
  const [exported] = await importFiles([path.join(root, LOADER)].filter((file) => existsSync(file)));
  const load = exported?.sampleLoader as ((db: Database) => Promise<Translatable>) | null | undefined;
  if (!load) throw new Refusal(`This project has no sample data: add a loader in ${LOADER}.`);
  await withDatabase(settings, (url) =>
    withMigratedClient(url, async (db) => console.log(inEnglish(await load(db)))),
  );
}
