import { readDatabaseUrl } from "../../database/url";
import { log } from "../../logging/log";
import { runnerFor, startWorker } from "../../worker/worker";
import { loadAdmin } from "../load-application";
import type { Settings } from "../settings";
import { trapSignals } from "../signals";
import { waitForDatabase } from "../wait-for-database";
import { applyPending, withClient, withDatabase } from "../with-database";

export async function work(settings: Settings, { once = false }: { once?: boolean }): Promise<void> {
  const nextSignal = trapSignals();
  log.level = settings.logLevel;
  const runner = runnerFor(await loadAdmin());
  await withDatabase(settings, async (url) => {
    await waitForDatabase(url);
    await applyPending(url);
    // Each job raises the bounds for itself. A poll must not wait as long.
    await withClient(
      url,
      async (db) => {
        const worker = startWorker(db, () => runner, readDatabaseUrl(url).poolSize);
        console.log("Staple is working on its jobs.");
        await Promise.race([nextSignal(), ...(once ? [worker.idle()] : [])]).finally(() => worker.stop());
      },
      {},
    );
  });
}
