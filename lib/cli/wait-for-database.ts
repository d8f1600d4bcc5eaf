import { CannotConnect, withConnection } from "../database/connection";
import { PATIENCE_MS, retryWhileAway } from "../database/retry-while-away";

/** After a reboot, the database may come up later than Staple. */
export async function waitForDatabase(url: string): Promise<void> {
  let hasWarned = false;
  function isAway(error: unknown): boolean {
    if (!(error instanceof CannotConnect && error.isPassing)) return false;
    if (!hasWarned) console.warn(`${error.message} Waiting for up to ${PATIENCE_MS / 1000} seconds.`);
    return (hasWarned = true);
  }
  await retryWhileAway(() => withConnection(url, async () => {}), PATIENCE_MS, isAway);
}
