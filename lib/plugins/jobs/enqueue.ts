import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { QueueName } from "../../database/job-table";
import type { Context } from "../../engine/context";
import type { Draft } from "../../engine/drafts/draft";
import type { Transaction } from "../../engine/model/types";
import type { User } from "../../engine/user";
import { humanize } from "../../engine/wording";
import { boss, type JobData, type JobSubject, onConnection } from "./boss";
import type { Job, Queue, QueueOptions } from "./declaration";
import { subjectOfJob } from "./subject";

export interface NewJob extends Omit<JobData, "payload" | "user">, QueueOptions {
  /** A job with the id of an earlier one is not added. */
  id: string;
  queue: QueueName;
  retries: number;
  payload?: unknown;
  user?: User;
  /** It will be rolled back, so no worker is woken for it. */
  isDryRun?: boolean;
}

/** The wait before the first retry is 10 to 20 seconds, and doubles with each. */
const FIRST_RETRY_SECONDS = 10;
const RETRIES = 8;

export async function enqueue(
  db: Transaction,
  { id, queue, retries, runAt, payload, user, isDryRun, ...rest }: NewJob,
): Promise<void> {
  const data: JobData = {
    ...rest,
    payload: JSON.stringify(payload),
    user: user && { ...user, sessionId: undefined },
  };
  await boss.send(queue, data, {
    id,
    startAfter: runAt,
    retryLimit: retries,
    retryDelay: FIRST_RETRY_SECONDS,
    retryBackoff: true,
    ...onConnection(db),
  });
  if (!runAt && !isDryRun) wakeWorker();
}

/** For imports and bulk actions, which are retried only after a database outage or a deadlock. */
export function enqueueLongJob(
  { admin, db, user, isDryRun }: Context,
  job: Omit<NewJob, "queue" | "retries">,
): Promise<void> {
  return enqueue(db, { ...job, queue: "long", retries: 3, user, isDryRun, mount: admin.urls.home });
}

export function describeJob({ name, label, retries = RETRIES }: Job): Omit<NewJob, "id"> {
  return { job: name, label: label ?? humanize(name), queue: "short", retries };
}

/** The `queue` that hooks and jobs are given. Its jobs are about the record that is being worked on, or this subject. */
export function queueFor(
  { admin, db, user, importing, isQuiet, answersMail, change, isDryRun }: Context,
  about?: Draft | JobSubject,
): Queue {
  const origin = {
    user,
    change,
    isDryRun,
    mount: admin.urls.home,
    sendsNoMail: isQuiet || Boolean(importing) || answersMail?.isWithheld || undefined,
  };
  return async (job, ...[payload, options]) => {
    if (!admin.jobs.has(job.name))
      throw new Error(`The job "${job.name}" is not among the jobs of createAdmin. Add it there.`);
    readPayload(job as Job, JSON.stringify(payload));
    const id = randomUUID();
    if (importing === "dry run") return id;
    const subject = about && "values" in about ? subjectOfJob(about, id) : about;
    await enqueue(db, { ...describeJob(job as Job), ...origin, id, payload, subject, runAt: options?.runAt });
    return id;
  };
}

/** The message names the fields, and none of their values. */
export function readPayload({ name, payload }: Job, json: string | undefined): unknown {
  const parsed = (payload ?? z.undefined()).safeParse(json === undefined ? undefined : JSON.parse(json));
  if (parsed.success) return parsed.data;
  const problems = parsed.error.issues.map(
    ({ path, message }) => `${["payload", ...path].join(".")}: ${message}`,
  );
  throw new Error(`As JSON, the payload does not fit the job "${name}". ${problems.join("; ")}.`);
}

// Next.js loads this module once for each bundle, and the process has one worker.
export const wakeUp = globalThis as { stapleWakeWorker?: () => void; stapleStartWorker?: () => void };

/** Tells this process's worker, if it has one, that a job is about to be committed. Others find it at their next poll. */
export function wakeWorker(): void {
  wakeUp.stapleStartWorker?.();
  wakeUp.stapleWakeWorker?.();
}
