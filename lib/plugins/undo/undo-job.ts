// A large undo runs as a job, in the job's one transaction.
import { randomUUID } from "node:crypto";
import type { Context } from "../../engine/context";
import { msg } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { Refusal } from "../../engine/refusal";
import type { JobHandler } from "../jobs/declaration";
import { enqueueLongJob } from "../jobs/enqueue";
import type { PastOperation } from "./find-operation";
import { undoChange } from "./undo-change";

interface Payload {
  change: string;
  checksum?: string;
}

/** It names no record, so erasing one need not look at it. */
export type UndoResult = { change: string; message: string } | { failure: string };

export const UNDO_JOB: JobHandler = {
  name: "staple:undo",
  async handle(context, { change, checksum }: Payload, onProgress): Promise<UndoResult> {
    try {
      const undone = await undoChange(context, change, { checksum, onProgress });
      return { change: undone.change, message: undone.message };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { failure: translate(error.text, context.user) };
    }
  },
};

/** Returns the job's id. */
export async function queueUndo(
  context: Context,
  { change, model }: PastOperation,
  checksum?: string,
): Promise<string> {
  const id = randomUUID();
  const payload: Payload = { change, checksum };
  await enqueueLongJob(context, {
    id,
    job: UNDO_JOB.name,
    label: msg("Undo|an operation"),
    payload,
    subject: model ? { model } : undefined,
  });
  return id;
}
