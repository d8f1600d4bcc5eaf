// Takes an operation back, as one operation of its own.
import type { Context } from "../../engine/context";
import { inOperation } from "../../engine/history/in-operation";
import { msg, sentences } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { lockName, transaction } from "../../engine/model/table";
import { Refusal } from "../../engine/refusal";
import { applyPlan, type Progress } from "./apply-plan";
import { describeKept, type KeptList } from "./describe-kept";
import { findOperation, type PastOperation } from "./find-operation";
import { UNDO, undoIdOf } from "./ids";
import { OutcomeChanged, type Plan, planUndo } from "./plan/plan-undo";
import { stopMail } from "./stop-mail";

export interface UndoOptions {
  /** That of the preview which the user has confirmed. If the undo would now do something else, it does nothing. */
  checksum?: string;
  onProgress?: Progress;
}

export interface Undone {
  /** The id of the undo, by which it can be undone in turn. */
  change: string;
  message: string;
  kept: KeptList;
}

export const NOTHING_TO_UNDO = msg("There is nothing left that can be undone.");

/** In one transaction. It throws a `Refusal` if the operation has already been undone, or nothing of it can be. */
export function undoChange(
  outer: Context,
  change: string,
  { checksum, onProgress }: UndoOptions = {},
): Promise<Undone> {
  return transaction(outer.db, async (db) => {
    const context = { ...outer, db };
    const operation = await claimOperation(context, change);
    const plan = await planUndo(context, operation.change, true);
    if (checksum !== undefined && checksum !== plan.checksum) throw new OutcomeChanged();
    if (plan.steps.length === 0) throw new Refusal(NOTHING_TO_UNDO);
    const undo = (outer.isDryRun && outer.change) || undoIdOf(operation.change);
    await carryOut({ ...context, change: undo }, operation, plan, onProgress);
    const kept = describeKept(context, plan.kept);
    const message = sentences(
      msg("The change was undone."),
      kept.count > 0 &&
        msg("{count, plural, one {# record was} other {# records were}} left out, wholly or in part.", {
          count: kept.count,
        }),
    );
    return { change: undo, message: translate(message, context.user), kept };
  });
}

/** Of two undos at once, the second waits here, and then finds that it has been done. */
async function claimOperation(context: Context, change: string): Promise<PastOperation> {
  for (let locked: string | undefined; ;) {
    const operation = await findOperation(context, change);
    if (operation.change === locked) return operation;
    locked = operation.change;
    await lockName(context.db, `staple undo ${locked}`);
  }
}

export function carryOut(
  outer: Context,
  { change, model }: PastOperation,
  plan: Plan,
  onProgress?: Progress,
): Promise<void> {
  return inOperation({ ...outer, isQuiet: true }, { kind: UNDO, model, undoes: change }, async (context) => {
    if (!context.isDryRun) await stopMail(context, change, plan);
    await applyPlan(context, plan, onProgress);
  });
}
