import { setTimeout as sleep } from "node:timers/promises";
import { isUnreachable } from "./outage";

const RETRY_MS = 250;

/** For work that can be repeated, and has no user to try again. */
export async function retryWhileAway<T>(work: () => Promise<T>, patienceMs = 30_000): Promise<T> {
  const deadline = Date.now() + patienceMs;
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!isUnreachable(error) || Date.now() > deadline) throw error;
      await sleep(RETRY_MS);
    }
  }
}
