import type { Context } from "../../context";
import { databaseErrorOf } from "../../drafts/refused-write";
import { inOperation } from "../../history/in-operation";
import { msg } from "../../i18n/translatable";
import { translate } from "../../i18n/translate";
import type { Form, Subject } from "../form";
import { PROBE } from "../names";
import type { SaveIntent } from "../read/intent";
import { loadRecords } from "../read/load-records";
import { readSubmission } from "../read/read-submission";
import type { Submission } from "../read/submission";
import type { FormState } from "../state";
import { type Addition, sortAdditions, withoutAdditions } from "./additions";
import { addReceipts, claimReceipt, storeReceipt, type Receipt, receiptId } from "./receipts";
import { save } from "./save";

/** Thrown when the browser asks whether a submission was saved, and it was not. */
export class NeverArrived extends Error {}

/** Saves in one transaction. Without `state`, the submission had been saved before. */
export function saveOnce(
  outer: Context,
  form: Form<unknown>,
  subject: Subject,
  submission: Submission,
  { section }: SaveIntent,
): Promise<{ receipt: Receipt; state?: FormState }> {
  return retryingDeadlocks(() =>
    inOperation(outer, form.operation ?? { kind: "save", model: form.model?.name }, async (context) => {
      const id = receiptId(context, form, subject, submission, section);
      const earlier = id && (await claimReceipt(context, id));
      if (earlier) return { receipt: earlier };
      if (submission.has(PROBE)) throw new NeverArrived();
      await form.precondition?.(context);

      const stored = await loadRecords(context, form, subject, "save");
      const sent = readSubmission(form, stored, submission, context);
      const { repeated, fresh } = await sortAdditions(context, sent);
      const state =
        repeated.length > 0
          ? readSubmission(form, stored, withoutAdditions(submission, repeated), context)
          : sent;

      const receipt = await save(context, state, section);
      const added = fresh.filter((each) => receipt.saved.includes(each.section));
      await addReceipts(context, added);
      markRepeatsAsSaved(context, receipt, repeated);
      if (id) await storeReceipt(context, id, receipt);
      return { receipt, state };
    }),
  );
}

/** A section that held nothing but repeats counts as saved. */
function markRepeatsAsSaved({ user }: Context, receipt: Receipt, repeated: Addition[]): void {
  if (repeated.length > 0 && receipt.saved.length === 0)
    receipt.message = translate(msg("That had already been saved."), user);
  for (const { section } of repeated) {
    if (!receipt.saved.includes(section) && !receipt.unsaved.includes(section)) receipt.saved.push(section);
  }
}

/** Two saves can deadlock. PostgreSQL then rolls one back, and that one is retried. */
async function retryingDeadlocks<Result>(attempt: () => Promise<Result>, triesLeft = 3): Promise<Result> {
  try {
    return await attempt();
  } catch (error) {
    if (triesLeft <= 1 || databaseErrorOf(error).originalCode !== "40P01") throw error;
    return retryingDeadlocks(attempt, triesLeft - 1);
  }
}
