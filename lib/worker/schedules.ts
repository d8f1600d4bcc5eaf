// A schedule's next run waits in the queue like any job. So a run that falls while no worker is up is late, and not lost.
import type { Admin } from "../engine/admin";
import { describeJob, enqueue } from "../engine/jobs/enqueue";
import { JOB_TABLE } from "../engine/jobs/names";
import { nextRunOf } from "../engine/jobs/next-run";
import { runSql } from "../engine/model/table";
import type { Transaction } from "../engine/model/types";
import { uuidOf } from "../engine/model/uuid";
import { jobsOf } from "./handlers";

/** Any number of instances may do this at once: a run's id follows from its schedule and its time. */
export async function planSchedules(admin: Admin, db: Transaction): Promise<void> {
  const scheduled = jobsOf(admin).flatMap(({ schedule, ...job }) =>
    schedule ? { ...job, schedule, plannedBy: `${job.name} ${schedule} ${job.timeZone ?? "UTC"}` } : [],
  );
  const [{ now, planned } = {}] = await runSql(
    db,
    `WITH outdated AS (
       DELETE FROM ${JOB_TABLE} WHERE state = 'created' AND data ->> 'plannedBy' <> ALL($1::text[])
     )
     SELECT now(), ARRAY(
       SELECT data ->> 'plannedBy' FROM ${JOB_TABLE}
       WHERE state <= 'active' AND data ? 'plannedBy' AND (state <> 'retry' OR data ? 'heldFrom')
     ) AS planned`,
    scheduled.map(({ plannedBy }) => plannedBy),
  );
  for (const job of scheduled.filter(({ plannedBy }) => !(planned as string[]).includes(plannedBy))) {
    const { plannedBy } = job;
    const runAt = nextRunOf(job, now as Date);
    await enqueue(db, { ...describeJob(job), id: uuidOf(plannedBy, runAt.toISOString()), plannedBy, runAt });
  }
}
