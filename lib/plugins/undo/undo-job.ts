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

export type UndoResult = { change: string; message: string } | { failure: string };

export const UNDO_JOB: JobHandler = {
  name: "staple:undo",
  handle(context, { change, checksum }: Payload, onProgress): Promise<UndoResult> {
    const undoing = undoChange(context, change, { checksum, onProgress });
    return orFailure(
      context,
      undoing.then((undone) => ({ change: undone.change, message: undone.message })),
    );
  },
};

/** A refusal is for the user who waits, and is no failure of the job. */
export function orFailure<Result>(
  { user }: Context,
  work: Promise<Result>,
): Promise<Result | { failure: string }> {
  return work.catch((error: unknown) =>
    error instanceof Refusal ? { failure: translate(error.text, user) } : Promise.reject(error as Error),
  );
}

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
