// Mail and webhooks are stored in the save's transaction, and a job sends them after the commit. The job records
// each attempt on the row and queues the next itself, since the writes of a job that fails are undone.
import { randomUUID } from "node:crypto";
import type { QueueName } from "../../../database/job-table";
import type { Admin } from "../../../engine/admin";
import type { Context } from "../../../engine/context";
import type { Translatable } from "../../../engine/i18n/translatable";
import type { Row } from "../../../engine/model/metadata";
import { STAPLE_SCHEMA } from "../../../engine/model/own-names";
import { quote, runSql, table } from "../../../engine/model/table";
import type { Transaction } from "../../../engine/model/types";
import { shorten } from "../../../engine/wording";
import { enqueue } from "../enqueue";

export type SendState = "QUEUED" | "SENT" | "FAILED" | "UNSENT";

/** The columns that every outbox's model has. */
export interface Outgoing {
  id: string;
  createdAt: Date;
  state: SendState;
  attempts: number;
  reason: string | null;
  model: string | null;
  key: string | null;
}

export interface Outbox {
  model: string;
  job: string;
  /** By default the one for short jobs. */
  queue?: QueueName;
  label: Translatable;
  /** The page that lists its rows. */
  logPage(admin: Admin): { label: Translatable; href?: string };
  /** Limits the cancelled rows that are queued again when their job is retried. */
  retryWhere?: Row;
  /** Runs when an administrator retries the job of a batch. */
  onRetry?(db: Transaction, batch: string): Promise<void>;
}

/** QUEUED is a temporary failure. `reason` is the other server's own words, or the key of a message. */
export interface Attempt {
  state: SendState;
  reason?: string;
}

/** The waits between attempts, in seconds. Together they are a little over a day. */
export const RETRY_SECONDS = [5, 30, 120, 600, 1800, 3600, 7200, 14_400, 28_800, 43_200];

/** Past either limit, the rest of a batch is queued again, so that an import's events do not delay others. */
const MOST_IN_A_TURN = 50;
const LONGEST_TURN_MS = 5000;

/** Queuing a batch twice with one `id` adds one job. */
export function queueBatch(
  { admin, db, user, isDryRun }: Context,
  { model, job, label, queue = "short" }: Outbox,
  batch: string,
  { id = randomUUID(), runAt }: { id?: string; runAt?: Date } = {},
): Promise<void> {
  const subject = { outbox: model, batch };
  const mount = admin.urls.home;
  return enqueue(db, {
    id,
    job,
    label,
    queue,
    retries: 8,
    payload: batch,
    subject,
    user,
    mount,
    runAt,
    isDryRun,
  });
}

export function storableReason(reason?: string): string | null {
  return reason ? shorten(reason.replace(/[\0\p{Surrogate}]/gu, ""), 1000) : null;
}

/** Sends the queued rows of a batch. All rows of a batch go to one server, so a temporary failure makes the rest wait too. */
export async function sendBatch<Item extends Outgoing>(
  context: Context,
  outbox: Outbox,
  batch: string,
  send: (item: Item) => Promise<Attempt>,
): Promise<void> {
  const rows = table(context.db, outbox.model);
  const deadline = Date.now() + LONGEST_TURN_MS;
  for (let count = 0; ; count++) {
    // Locked, so that "Retry" cannot hand it to a second job while this one is sending it.
    const [next] = await runSql(
      context.db,
      `SELECT id::text FROM ${STAPLE_SCHEMA}.${quote(outbox.model)} WHERE batch = $1::uuid AND state = 'QUEUED'
       ORDER BY attempts DESC LIMIT 1 FOR UPDATE`,
      batch,
    );
    if (!next) return;
    if (count >= MOST_IN_A_TURN || Date.now() > deadline) return queueBatch(context, outbox, batch);

    const [item] = (await rows.findMany({ where: next })) as unknown as [Item];
    const { state, reason } = await send(item);
    const storedReason = storableReason(reason);
    await rows.updateMany({
      where: next,
      data: { state, reason: storedReason, attempts: item.attempts + 1 },
    });
    if (state !== "QUEUED") continue;

    const wait = RETRY_SECONDS[item.attempts];
    if (wait) return queueBatch(context, outbox, batch, { runAt: new Date(Date.now() + wait * 1000) });
    await rows.updateMany({ where: { batch, state }, data: { state: "FAILED", reason: storedReason } });
    return;
  }
}
