// pg-boss writes the SQL for its own tables. One of Staple's migrations stands for that SQL.
import type pg from "pg";
import { JOB_TABLE, QUEUES } from "../../engine/jobs/names";
import { STAPLE_SCHEMA } from "../../engine/model/own-names";
import { hasTable } from "../connection";
import type { Migration } from "./migration";

export function createsQueue({ name }: Migration): boolean {
  return name === "20261221100000_staple_jobs";
}

export function hasQueue(connection: pg.Client): Promise<boolean> {
  return hasTable(connection, JOB_TABLE);
}

/** In the caller's transaction. */
export async function createQueue(connection: pg.Client): Promise<void> {
  if (await hasQueue(connection)) return;
  const { default: PgBoss } = await import("pg-boss");
  // Without its own transaction and timeouts, and without CREATE SCHEMA, which needs a right that a guest may lack.
  const framing = /^\s*(BEGIN;|COMMIT;|SET LOCAL .*|CREATE SCHEMA .*)$/gm;
  await connection.query(PgBoss.getConstructionPlans(STAPLE_SCHEMA).replace(framing, ""));

  const db = { executeSql: (text: string, values: unknown[]) => connection.query(text, values) };
  const boss = new PgBoss({ db, schema: STAPLE_SCHEMA });
  for (const name of QUEUES) await boss.createQueue(name);
  await connection.query(`
    CREATE INDEX job_by_state ON ${JOB_TABLE} (state, created_on);
    CREATE INDEX job_in_turn ON ${JOB_TABLE} (created_on, id) WHERE state < 'active'`);
}
