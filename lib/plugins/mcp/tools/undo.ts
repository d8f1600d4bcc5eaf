import { z } from "zod";
import type { Context } from "../../../engine/context";
import { hasPlugin } from "../../../engine/declarations/check-plugins";
import { inEnglish } from "../../../engine/i18n/translate";
import { NotFound, Refusal } from "../../../engine/refusal";
import { findOwnJob, hasEnded, type JobStatus, waitBriefly, whyUnfinished } from "../../jobs/status";
import { findOperation, isLarge } from "../../undo/find-operation";
import { previewUndo } from "../../undo/preview-undo";
import { undoChange } from "../../undo/undo-change";
import { queueUndo, UNDO_JOB, type UndoResult } from "../../undo/undo-job";
import type { Answer } from "../answer";
import { PAGE } from "./preview";
import { PART, savedResources, type Tool, tool } from "./tool";

/** An undo cannot be proposed, so only a token that writes has it. */
export function undoTool(context: Context): Tool | undefined {
  if (!hasPlugin(context.admin, "undo") || context.user.onlyProposes || savedResources(context).length === 0)
    return undefined;
  return tool({
    name: "undo",
    description:
      'Takes a whole operation back, and keeps what others have changed since. Without "confirm" it only shows what it would do.',
    writes: true,
    input: z.strictObject({
      change: z
        .guid()
        .describe('The "change" that a write gave, or the id of one of the operations in the log.'),
      confirm: z.string().optional().describe('The "confirm" of the answer that showed this undo.'),
      job: z.guid().optional().describe("Asks how a large undo is getting on."),
      page: PAGE,
      keptPage: z.int().min(0).optional().describe('Which page of "kept" to show, from 0.'),
      part: PART,
    }),
    async run({ change, confirm, job, page, keptPage }) {
      if (job) return answerJob(await findOwnJob(context, job));
      if (confirm !== undefined) return carryOut(context, change, confirm);
      const { isPossible, checksum, summary, kept, effects } = await previewUndo(context, change, {
        page,
        keptPage,
      });
      return {
        says: isPossible
          ? 'Nothing has been undone yet. "willDo" is what would change, "kept" would stay as it is, and "cannotBeTakenBack" has already left. To go ahead, call this again with "confirm".'
          : 'Nothing of it can be undone. "kept" says why.',
        data: {
          confirm: isPossible ? checksum : undefined,
          willDo: summary,
          kept,
          cannotBeTakenBack: effects,
        },
      };
    },
  });
}

async function carryOut(context: Context, change: string, checksum: string): Promise<Answer> {
  const operation = await findOperation(context, change);
  if (isLarge(operation))
    return answerJob(await waitBriefly(context, await queueUndo(context, operation, checksum)));
  const undone = await undoChange(context, change, { checksum });
  return { says: "Done.", data: { status: "undone", ...undone }, rest: "They were shown before the undo." };
}

function answerJob(job: JobStatus | null): Answer {
  if (job?.job !== UNDO_JOB.name) throw new NotFound("There is no such job.");
  if (!hasEnded(job))
    return {
      says: 'It is large, so it runs as a job. To learn how it ends, call this again with "job".',
      data: { status: "running", job: job.id, done: job.done, total: job.total },
    };
  const result =
    job.state === "done" ? (job.result as UndoResult) : { failure: inEnglish(whyUnfinished(job)) };
  if ("failure" in result) throw new Refusal(result.failure);
  return { says: "Done.", data: { status: "undone", ...result } };
}
