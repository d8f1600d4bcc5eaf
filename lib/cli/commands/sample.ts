import { sampleLoader } from "../../../prisma/sample/loader";
import { Refusal } from "../../engine/refusal";
import type { Settings } from "../settings";
import { withDatabase, withMigratedClient } from "../with-database";

export async function sample(settings: Settings): Promise<void> {
  const load = sampleLoader;
  if (!load) throw new Refusal("This project has no sample data: add a loader in prisma/sample/loader.ts.");
  await withDatabase(settings, (url) => withMigratedClient(url, async (db) => console.log(await load(db))));
}
