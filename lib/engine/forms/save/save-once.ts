import { randomUUID } from "node:crypto";
import type { Context } from "../../context";
import { databaseErrorOf } from "../../drafts/refused-write";
import { msg } from "../../i18n/translatable";
import { translate } from "../../i18n/translate";
import { transaction } from "../../model/table";
import type { Form, Subject } from "../form";
import { PROBE } from "../names";
import type { SaveIntent } from "../read/intent";
import { loadRecords } from "../read/load-records";
import { readSubmission } from "../read/read-submission";
import type { Submission } from "../read/submission";
import type { FormState } from "../state";
import { type Addition, additionsOf, withoutAdditions } from "./additions";
import { addReceipts, claimReceipt, fileReceipt, findReceipts, type Receipt, receiptId } from "./receipts";
import { save } from "./save";

/** The answer to a probe for a submission that was not stored. */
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
    transaction(outer.db, async (db) => {
      const context = { ...outer, db, change: randomUUID() };
      const id = receiptId(context, form, subject, submission, section);
      const earlier = id && (await claimReceipt(context, id));
      if (earlier) return { receipt: earlier };
      if (submission.has(PROBE)) throw new NeverArrived();
      await form.precondition?.(context);

      const stored = await loadRecords(context, form, subject, "save");
      const sent = readSubmission(form, stored, submission, context);
      const additions = additionsOf(context, sent);
      const found = new Set(await findReceipts(context, additions.map(idOf)));
      const repeated = additions.filter((addition) => found.has(idOf(addition)));
      const state =
        repeated.length > 0
          ? readSubmission(form, stored, withoutAdditions(submission, repeated), context)
          : sent;

      const receipt = await save(context, state, section);
      const added = additions.filter(
        (each) => !found.has(idOf(each)) && receipt.saved.includes(each.section),
      );
      await addReceipts(context, added.map(idOf));
      noteRepeats(context, receipt, repeated);
      if (id) await fileReceipt(context, id, receipt);
      return { receipt, state };
    }),
  );
}

function idOf(addition: Addition): string {
  return addition.receiptId;
}

/** A section that held nothing but repeats counts as saved. */
function noteRepeats({ user }: Context, receipt: Receipt, repeated: Addition[]): void {
  if (repeated.length > 0 && receipt.saved.length === 0)
    receipt.message = translate(msg("That had already been saved."), user);
  for (const { section } of repeated) {
    if (!receipt.saved.includes(section) && !receipt.unsaved.includes(section)) receipt.saved.push(section);
  }
}

/** Two forms can lock the same records in opposite orders. PostgreSQL then undoes one, which can go again. */
async function retryingDeadlocks<Result>(attempt: () => Promise<Result>, triesLeft = 3): Promise<Result> {
  try {
    return await attempt();
  } catch (error) {
    if (triesLeft <= 1 || databaseErrorOf(error).originalCode !== "40P01") throw error;
    return retryingDeadlocks(attempt, triesLeft - 1);
  }
}
