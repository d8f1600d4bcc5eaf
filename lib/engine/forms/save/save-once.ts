import { randomUUID } from "node:crypto";
import type { Context } from "../../context";
import { databaseErrorOf } from "../../drafts/refused-write";
import { transaction } from "../../model/table";
import type { Form } from "../declare/compile-form";
import { PROBE } from "../names";
import type { SaveIntent } from "../read/intent";
import { loadRecords, type Subject } from "../read/load-records";
import { readSubmission } from "../read/read-submission";
import type { Submission } from "../read/submission";
import type { FormState } from "../state";
import {
  addReceipts,
  claimReceipt,
  fileReceipt,
  findReceipts,
  type Receipt,
  receiptId,
  sectionReceiptId,
} from "./receipts";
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
      const id = receiptId(context, submission, [form.name, subject, section]);
      const earlier = id && (await claimReceipt(context, id));
      if (earlier) return { receipt: earlier };
      if (submission.has(PROBE)) throw new NeverArrived();

      const stored = await loadRecords(context, form, subject, "save");
      const sent = readSubmission(form, stored, submission, context);
      const ids = new Map(
        sent.sections.map((each) => [each.section.name, sectionReceiptId(context, sent, each)]),
      );
      const found = await findReceipts(
        context,
        [...ids.values()].filter((each) => each !== null),
      );
      const done = [...ids].flatMap(([name, each]) => (each && found.includes(each) ? name : []));
      const state = done.length > 0 ? readSubmission(form, stored, submission, context, done) : sent;

      const receipt = await save(context, state, section);
      await addReceipts(
        context,
        receipt.saved.flatMap((name) => (done.includes(name) ? [] : (ids.get(name) ?? []))),
      );
      if (done.length > 0 && receipt.saved.length === 0) receipt.message = "That had already been saved.";
      receipt.saved.push(...done);
      if (id) await fileReceipt(context, id, receipt);
      return { receipt, state };
    }),
  );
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
