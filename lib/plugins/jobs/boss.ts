// pg-boss sends its SQL through Prisma's client, so a job joins whatever transaction that is in.
import PgBoss from "pg-boss";
import type { Translatable } from "../../engine/i18n/translatable";
import { STAPLE_SCHEMA } from "../../engine/model/own-names";
import { runSql } from "../../engine/model/table";
import type { Transaction } from "../../engine/model/types";
import type { User } from "../../engine/user";

/** What a job is about. Unlike the payload, it is shown, and is kept after the job is done. */
export type JobSubject =
  /** A record, or without a key several of one model. */
  | { model: string; key?: string }
  /** A batch of mail or of webhook deliveries, by the model that holds them. */
  | { outbox: string; batch: string }
  | { file: string };

/** A job's `data` in pg-boss. */
export interface JobData {
  job: string;
  label: Translatable;
  /** As JSON text, since a jsonb column refuses some characters. It is dropped once the job is done. */
  payload?: string;
  /** Absent for a scheduled run. */
  user?: User;
  subject?: JobSubject;
  /** The home path of the admin that queued it. An application may mount several on one database. */
  mount?: string;
  sendsNoMail?: boolean;
  /** The change whose hook or action queued it. */
  change?: string;
  /** The schedule that planned it, with its time zone. */
  plannedBy?: string;
  plannedFor?: string;
  /** How often its worker has died or stopped under it. */
  interruptions?: number;
}

export interface FetchedJob {
  id: string;
  /** Its queue. */
  name: string;
  data: JobData;
}

/** A job's `output`: its progress while it runs, and then how it ended. */
export interface JobOutput {
  done?: number;
  total?: number;
  error?: Translatable;
  result?: unknown;
}

/**
 * A pg-boss instance that is never started: Staple's worker fetches the jobs, and Staple's migrations create
 * the tables.
 */
export const boss = new PgBoss({
  schema: STAPLE_SCHEMA,
  db: { executeSql: () => Promise.reject(new Error("Pass onConnection(db) to every call of pg-boss.")) },
});

export function onConnection(db: Transaction): { db: PgBoss.Db } {
  const asParameter = (value: unknown): unknown =>
    value && typeof value === "object" && !Array.isArray(value) ? JSON.stringify(value) : (value ?? null);
  return {
    db: {
      executeSql: async (sql, values = []) => ({ rows: await runSql(db, sql, ...values.map(asParameter)) }),
    },
  };
}

/** Marks up to this many due jobs as running, and returns them. */
export async function fetchJobs(db: Transaction, queue: string, batchSize: number): Promise<FetchedJob[]> {
  // pg-boss would report a failed query as an empty queue.
  let query: Promise<{ rows: unknown[] }> | undefined;
  const executeSql: PgBoss.Db["executeSql"] = (sql, values) =>
    (query = onConnection(db).db.executeSql(sql, values));
  const jobs = await boss.fetch<JobData>(queue, { batchSize, priority: false, db: { executeSql } });
  await query;
  return jobs;
}

/** The arguments of the advisory lock that a job's transaction holds. While no one holds it, the job is not running. */
export function runLockOf(idColumn: string): string {
  return `${RUN_LOCK}, hashtext(${idColumn}::text)`;
}

const RUN_LOCK = 72707371;

/** Closes the job's database connection wherever it runs, which undoes its transaction. */
export async function terminateJob(db: Transaction, id: string): Promise<void> {
  await runSql(
    db,
    `SELECT pg_terminate_backend(pid) FROM pg_locks JOIN pg_database ON pg_database.oid = database
     WHERE datname = current_database() AND locktype = 'advisory' AND granted
       AND classid = ${RUN_LOCK} AND objid = hashtext($1)::oid AND objsubid = 2`,
    id,
  );
}
