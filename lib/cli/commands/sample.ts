import { loadSample } from "../../../prisma/sample/load";
import type { Settings } from "../settings";
import { withDatabase, withMigratedClient } from "../with-database";

export async function sample(settings: Settings): Promise<void> {
  await withDatabase(settings, (url) =>
    withMigratedClient(url, async (db) => console.log(await loadSample(db))),
  );
}
