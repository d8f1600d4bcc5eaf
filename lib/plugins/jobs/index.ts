// The entry point "staple/plugins/jobs": background work that is queued in a save's own transaction.
import { BULK, IS_HELD, JOB_TABLE } from "../../database/job-table";
import { runSql } from "../../engine/model/table";
import type { BackgroundWork, Plugin, Process } from "../../engine/plugin";
import { isServerless } from "../../web/serverless";
import { runBulkJob } from "./bulk-job";
import { jobsByName } from "./check-jobs";
import type { Job, JobHandler, Queue } from "./declaration";
import { JOB_EFFECTS } from "./effects";
import { queueFor } from "./enqueue";
import { describeFailedJobs } from "./failures";
import { forgetOldJobs } from "./manage";
import { outboxesOf, sweepOutbox } from "./outbox/manage";
import type { Outbox } from "./outbox/outbox";
import { addKeyToJobs } from "./subject";
import { workOnDemand } from "./worker/on-demand";
import { POLL_MS, runnerFor, startWorker, type Worker } from "./worker/worker";

export { type Job, job, type JobScope } from "./declaration";

declare module "../../engine/forms/tools" {
  interface Tools {
    /** Queues a job, which runs only if the transaction is committed. */
    queue: Queue;
  }
}

declare module "../../engine/plugin" {
  interface Plugin {
    /** Its own jobs, each made with `job`. */
    jobs?: Job[];
    jobHandlers?: JobHandler[];
    outboxes?: Outbox[];
  }
}

declare module "../../engine/admin" {
  interface Admin {
    jobs: Map<string, Job>;
  }
}

export function jobsPlugin(jobs: Job[] = []): Plugin {
  return {
    name: "jobs",
    jobs,
    jobHandlers: [{ name: BULK, handle: runBulkJob }],
    effects: [JOB_EFFECTS],
    setUp(admin) {
      admin.jobs = jobsByName(admin.plugins.flatMap((plugin) => plugin.jobs ?? []));
      admin.isSweptByPlugin = true;
    },
    tools: ({ context, record }) => ({ queue: queueFor(context, record) }),
    async afterWrite({ db }, drafts) {
      for (const draft of drafts) await addKeyToJobs(db, draft);
    },
    onRecordPage: (context, { model }, key) => describeFailedJobs(context, model, key),
    async check(_admin, db) {
      const held = await runSql(db, `SELECT 1 FROM ${JOB_TABLE} WHERE ${IS_HELD} LIMIT 1`);
      const hasNoCron = isServerless() && !process.env.CRON_SECRET;
      return [
        ...held.map(
          () => 'Some jobs are held since a restore. An administrator can release them on the page "Jobs".',
        ),
        ...(hasNoCron
          ? ["CRON_SECRET is not set, so no scheduled request runs retries, schedules or the clean-up."]
          : []),
      ];
    },
    start,
    async sweep(admin, db) {
      await forgetOldJobs(db);
      for (const outbox of outboxesOf(admin)) await sweepOutbox(db, outbox);
    },
    web: () => import("./web"),
  };
}

function start({ admin, db, poolSize, isWorker, afterResponse }: Process): BackgroundWork {
  const begin = (): Worker => startWorker(db, () => runnerFor(admin(), admin), poolSize);
  if (isWorker) return begin();
  if (afterResponse) return workOnDemand(begin, afterResponse);
  // `staple restore` detects a running instance by its queries. With no worker, an idle instance would send none.
  const timer = setInterval(() => runSql(db, "SELECT 1").catch(() => {}), POLL_MS).unref();
  return { stop: async () => clearInterval(timer) };
}
