// An import in the browser runs in the background, and keeps its progress and report in the database.
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { logError } from "../../logging/log";
import { authorize } from "../access/rules";
import type { AdminContext, Resource } from "../admin";
import { daysFromNow } from "../days";
import { readFile, storeFile } from "../files/stored-files";
import { limits } from "../limits";
import { table } from "../model/table";
import type { Transaction } from "../model/types";
import { NotFound, Refusal } from "../refusal";
import { importFile, type Mode } from "./import";
import type { Plan } from "./plan";
import { emptyReport, type Report } from "./report";

export interface Job {
  id: string;
  fileId: string;
  plan: Plan;
  mode: Mode;
  done: number;
  total: number;
  report: Report | { failure: string } | null;
  heardAt: Date;
}

const MODEL = "StapleImport";
const WAIT_MS = 3000;
const SILENT_FOR_MS = 2 * 60_000;

/** Stores the file and starts a dry run of it. Returns the job's id. */
export async function uploadImport(context: AdminContext, resource: Resource, file: File): Promise<string> {
  authorize(context, resource.model, "create");
  const fileId = await storeFile(context, file, false, limits.importBytes);
  return start(context, resource, { id: randomUUID(), fileId, plan: {}, mode: "dry run" });
}

export async function checkAgain(
  context: AdminContext,
  resource: Resource,
  id: string,
  plan: Plan,
): Promise<string> {
  const { fileId } = await findJob(context, resource, id);
  return start(context, resource, { id: randomUUID(), fileId, plan, mode: "dry run" });
}

/** Imports as a dry run did. Its id follows from that run's, so pressing twice imports once. */
export async function confirmImport(
  context: AdminContext,
  resource: Resource,
  id: string,
  mode: Mode,
): Promise<string> {
  const { fileId, plan, mode: was } = await findJob(context, resource, id);
  return was === "dry run" ? start(context, resource, { id: `${id}-real`, fileId, plan, mode }) : id;
}

export async function findJob(context: AdminContext, { name, model }: Resource, id: string): Promise<Job> {
  authorize(context, model, "create");
  const where = { id: id.replace(/[^\w-]/g, ""), resource: name, userId: context.user.id };
  const [job] = (await table(context.db, MODEL).findMany({ where })) as unknown as Job[];
  if (!job) throw new NotFound("There is no such import.");
  const isLost = !job.report && job.heardAt.getTime() < Date.now() - SILENT_FOR_MS;
  if (isLost) return { ...job, report: { failure: "The server stopped during this run." } };
  return job.report && !("failure" in job.report) ? { ...job, report: withEveryPart(job.report) } : job;
}

/** A report that an earlier release stored lacks some. */
function withEveryPart(report: Report): Report {
  const columns = report.columns.map((column) => ({ ...{ examples: [] }, ...column }));
  return { ...emptyReport(), ...report, columns };
}

export async function fileOfJob(
  context: AdminContext,
  { fileId }: Pick<Job, "fileId">,
): Promise<{ name: string; content: Buffer }> {
  const { name, content } = await readFile(context, fileId, false);
  return { name, content: Buffer.from(content.buffer, content.byteOffset, content.byteLength) };
}

async function start(
  context: AdminContext,
  resource: Resource,
  job: Pick<Job, "id" | "fileId" | "plan" | "mode">,
): Promise<string> {
  const data = [{ ...job, resource: resource.name, userId: context.user.id }];
  const { count } = await table(context.db, MODEL).createMany({ data, skipDuplicates: true });
  // A small file is done before its page is shown.
  if (count > 0)
    await Promise.race([
      run(context, resource, job).catch((error: unknown) =>
        logError("An import's failure could not be recorded.", error),
      ),
      sleep(WAIT_MS, undefined, { ref: false }),
    ]);
  return job.id;
}

async function run(
  context: AdminContext,
  resource: Resource,
  job: Pick<Job, "id" | "fileId" | "plan" | "mode">,
): Promise<void> {
  const note = async (db: Transaction, data: Partial<Job>): Promise<void> => {
    await table(db, MODEL).updateMany({ where: { id: job.id }, data: { ...data, heardAt: new Date() } });
  };
  try {
    const report = await importFile(context, resource, await fileOfJob(context, job), {
      ...job,
      onProgress: (done, total) => note(context.db, { done, total }),
      // With the rows, so that the page cannot say one thing while the other is true.
      onStored: (db, stored) => note(db, { report: stored }),
    });
    if (!report.isStored) await note(context.db, { report });
  } catch (error) {
    if (!(error instanceof Refusal)) logError("An import failed.", error);
    await note(context.db, {
      report: {
        failure:
          error instanceof Refusal ? error.message : "The server met a problem. Its log has the details.",
      },
    });
  }
}

export async function forgetOldImports(db: Transaction): Promise<void> {
  await table(db, MODEL).deleteMany({ where: { heardAt: { lt: daysFromNow(-7) } } });
}
