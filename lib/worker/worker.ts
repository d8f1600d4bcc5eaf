// Fetches jobs and runs a few at a time.
import { setTimeout as sleep } from "node:timers/promises";
import { atMost } from "../database/at-most";
import type { Admin } from "../engine/admin";
import { boss, endRun, type FetchedJob, type JobData, through } from "../engine/jobs/boss";
import { QUEUES } from "../engine/jobs/names";
import { wakeUp } from "../engine/jobs/wake";
import type { Transaction } from "../engine/model/types";
import { logError } from "../logging/log";
import { requeueInterrupted } from "./interrupted";
import { runJob } from "./run-job";
import { planSchedules } from "./schedules";

/** The part of the work that depends on the declarations. */
export interface JobRunner {
  run(db: Transaction, job: FetchedJob): Promise<void>;
  plan(db: Transaction): Promise<void>;
}

export function runnerFor(admin: Admin): JobRunner {
  return { run: (db, job) => runJob(admin, db, job), plan: (db) => planSchedules(admin, db) };
}

export interface Worker {
  /** Resolves when it next finds nothing to do. */
  idle(): Promise<void>;
  /** Gives running jobs a moment to finish, and puts the rest back in the queue. */
  stop(graceMs?: number): Promise<void>;
}

export const POLL_MS = 2000;
/** After a job is queued in this process, its transaction has yet to commit. */
const EAGER_POLL_MS = 50;
const EAGER_POLLS = 10;
const UPKEEP_MS = 5000;
const GRACE_MS = 10_000;
const REQUEUE_MS = 5000;

/** Each job takes a connection. `runner` is asked anew each time, since in development the declarations change. */
export function startWorker(db: Transaction, runner: () => JobRunner, poolSize: number): Worker {
  const atOnce = Math.max(1, Math.floor(poolSize / 5));
  const running = new Map<FetchedJob, Promise<void>>();
  const idlers: (() => void)[] = [];
  let [isStopped, hasFailed, eagerPolls, nextUpkeep] = [false, false, 0, 0];
  let nap = new AbortController();

  wakeUp.stapleWakeWorker = () => {
    // An import may queue thousands, which must not each cause a poll.
    if (eagerPolls === 0) nap.abort();
    eagerPolls = EAGER_POLLS;
  };

  async function poll(): Promise<void> {
    if (Date.now() >= nextUpkeep) {
      await requeueInterrupted(db);
      await runner().plan(db);
      nextUpkeep = Date.now() + UPKEEP_MS;
    }
    const waitingForIdle = running.size === 0 ? idlers.length : 0;
    for (const queue of QUEUES) {
      const batchSize = atOnce - [...running.keys()].filter(({ name }) => name === queue).length;
      if (batchSize === 0 || isStopped) continue;
      for (const job of await boss.fetch<JobData>(queue, { batchSize, priority: false, ...through(db) })) {
        const run = runner().run(db, job);
        running.set(
          job,
          run.finally(() => (running.delete(job), nap.abort())),
        );
      }
    }
    if (running.size === 0) for (const resolve of idlers.splice(0, waitingForIdle)) resolve();
  }

  async function loop(): Promise<void> {
    while (!isStopped) {
      nap = new AbortController();
      try {
        await poll();
        hasFailed = false;
      } catch (error) {
        if (!hasFailed) logError("The worker cannot fetch jobs. It keeps trying.", error);
        hasFailed = true;
      }
      const delay = eagerPolls > 0 ? (eagerPolls--, EAGER_POLL_MS) : POLL_MS;
      await sleep(delay, undefined, { signal: nap.signal }).catch(() => {});
    }
  }
  const looping = loop();

  return {
    idle: () => new Promise((resolve) => (idlers.push(resolve), nap.abort())),
    async stop(graceMs = GRACE_MS) {
      isStopped = true;
      nap.abort();
      const allEnded = async (): Promise<unknown> => looping.then(() => Promise.all(running.values()));
      await atMost(graceMs, allEnded());
      const endings = [...running.keys()].map(({ id }) => endRun(db, id));
      await atMost(REQUEUE_MS, Promise.allSettled(endings).then(allEnded));
    },
  };
}
