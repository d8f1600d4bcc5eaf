import { setTimeout as sleep } from "node:timers/promises";
import { isUnreachable } from "./outage";

const RETRY_MS = 250;
export const PATIENCE_MS = 30_000;

/** For work that can be repeated, and has no user to try again. */
export async function retryWhileAway<T>(
  work: () => Promise<T>,
  patienceMs = PATIENCE_MS,
  isAway = isUnreachable,
): Promise<T> {
  const deadline = Date.now() + patienceMs;
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!isAway(error) || Date.now() > deadline) throw error;
      await sleep(RETRY_MS);
    }
  }
}
