import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import { Refusal } from "../../engine/refusal";
import { describeSession, INSTANCE_LOCK } from "../session";

/** Behind a pooler an instance holds the lock only during a query. It sends one at least every two seconds. */
const WATCH_MS = 3000;

/** Refuses if an instance uses the database. Otherwise keeps any out until the transaction ends. */
export async function lockOutInstances(connection: pg.Client): Promise<void> {
  const holds = async (condition: string): Promise<boolean> =>
    (await connection.query(`SELECT WHERE ${condition}`)).rowCount === 1;
  const refusal = new Refusal(
    "Another instance of Staple is connected to this database: stop every server and worker first.",
  );
  if (!(await holds(`pg_try_advisory_xact_lock(${INSTANCE_LOCK})`))) throw refusal;

  const mayBePooler =
    (await describeSession(connection)).isPooled ||
    (await holds(`EXISTS (SELECT FROM pg_stat_activity
      WHERE datname = current_database() AND pid <> pg_backend_pid() AND usename IS NOT NULL)`));
  for (const deadline = Date.now() + WATCH_MS; mayBePooler && Date.now() < deadline; await sleep(100)) {
    const isWaitedFor =
      await holds(`EXISTS (SELECT FROM pg_locks JOIN pg_database ON pg_database.oid = database
      WHERE datname = current_database() AND locktype = 'advisory' AND objid = ${INSTANCE_LOCK} AND NOT granted)`);
    if (isWaitedFor) throw refusal;
  }
}
