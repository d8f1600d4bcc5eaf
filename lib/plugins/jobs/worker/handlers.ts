// What each job does.
import { CLEAN_UP } from "../../../database/job-table";
import type { Admin } from "../../../engine/admin";
import type { Context } from "../../../engine/context";
import { toolsFor } from "../../../engine/forms/tools";
import { inOperation } from "../../../engine/history/in-operation";
import { msg } from "../../../engine/i18n/translatable";
import { sweep } from "../../../engine/sweep";
import type { JobData } from "../boss";
import type { Job, JobScope } from "../declaration";
import { describeJob, queueFor, readPayload } from "../enqueue";

export type Run = Pick<JobScope<never>, "id" | "progress" | "signal">;

/** The declared jobs, and Staple's own clean-up. */
export function jobsOf(admin: Admin): Job[] {
  const cleanUp: Job = {
    name: CLEAN_UP,
    label: msg("Hourly clean-up"),
    schedule: "17 * * * *",
    retries: 3,
    run: ({ db }) => sweep(admin, db),
  };
  return [cleanUp, ...admin.jobs.values()];
}

/** Resolves to the result that is kept for the user who waits for it, if there is one. */
export async function callHandler(
  context: Context,
  { job: name, payload, subject }: JobData,
  run: Run,
): Promise<unknown> {
  const handlers = context.admin.plugins.flatMap(({ jobHandlers = [] }) => jobHandlers);
  const handler = handlers.find((each) => each.name === name);
  if (handler) return handler.handle(context, JSON.parse(payload ?? "") as never, run.progress);

  const job = jobsOf(context.admin).find((each) => each.name === name);
  // During a deployment, an old instance may fetch a job that it does not know. A retry reaches a new instance.
  if (!job) throw new Error(`This instance has no job called "${name}".`);
  await inOperation(context, { kind: "job", name: describeJob(job).label }, async (working) => {
    const tools = { ...toolsFor(working), queue: queueFor(working, subject), user: context.user };
    await job.run({ ...run, ...tools, payload: readPayload(job, payload) as never });
  });
  return undefined;
}
