// Planning the undo of a very large operation takes too long for a request, so a job does that.
import { randomUUID } from "node:crypto";
import { JOB_TABLE } from "../../database/job-table";
import type { Context } from "../../engine/context";
import { msg } from "../../engine/i18n/translatable";
import { runSql } from "../../engine/model/table";
import type { JobHandler } from "../jobs/declaration";
import { enqueueLongJob } from "../jobs/enqueue";
import type { PastOperation } from "./find-operation";
import { type PreviewOptions, previewUndo, type UndoPreview } from "./preview-undo";
import { orFailure } from "./undo-job";

const MOST_PLANNED_IN_REQUEST = 5000;

export function needsJobToPlan({ size }: PastOperation): boolean {
  return size > MOST_PLANNED_IN_REQUEST;
}

export type PreviewResult = UndoPreview | { failure: string };

interface Payload extends PreviewOptions {
  change: string;
}

export const PREVIEW_JOB: JobHandler = {
  name: "staple:preview-undo",
  handle: (context, { change, ...options }: Payload): Promise<PreviewResult> =>
    orFailure(context, previewUndo(context, change, options)),
};

/** Returns the job's id. */
export async function queuePreview(context: Context, payload: Payload): Promise<string> {
  const id = randomUUID();
  await enqueueLongJob(context, { id, job: PREVIEW_JOB.name, label: msg("What the undo does"), payload });
  return id;
}

/** Their results quote records. A page whose job is gone queues another. */
export async function forgetPreviews({ db }: Context): Promise<string[]> {
  await runSql(
    db,
    `DELETE FROM ${JOB_TABLE} WHERE name = 'long' AND state = 'completed' AND data ->> 'job' = $1`,
    PREVIEW_JOB.name,
  );
  return [];
}
