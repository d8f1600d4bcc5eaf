import { setTimeout as sleep } from "node:timers/promises";
import { CannotConnect, withConnection } from "../database/connection";

const PATIENCE_SECONDS = 30;

/** After a reboot, the database may come up later than Staple. */
export async function waitForDatabase(url: string): Promise<void> {
  const deadline = Date.now() + PATIENCE_SECONDS * 1000;
  for (let isFirst = true; ; isFirst = false) {
    try {
      return await withConnection(url, async () => {});
    } catch (error) {
      if (!(error instanceof CannotConnect && error.isPassing) || Date.now() > deadline) throw error;
      if (isFirst) console.warn(`${error.message} Waiting for up to ${PATIENCE_SECONDS} seconds.`);
      await sleep(500);
    }
  }
}
