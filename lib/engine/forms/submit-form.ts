import { authorize } from "../access/authorize";
import type { Context } from "../context";
import { transaction } from "../model/table";
import { databaseErrorOf } from "../writes/refused-write";
import type { Form } from "./compile-form";
import { describeForm } from "./describe-form";
import { type Intent, readIntent, type SaveIntent } from "./intent";
import { loadRecords } from "./load-records";
import { readSubmission } from "./read-submission";
import { claimReceipt, fileReceipt, type Receipt, receiptId } from "./receipts";
import { Invalid, save } from "./save";
import { type FormState, recordsOf } from "./state";
import { Submission } from "./submission";
import type { FormView } from "./view";

interface Answer {
  intent: Intent;
  /** The page that answers the submission, with all that was typed and not saved. */
  view: () => Promise<FormView>;
}

export type Outcome<Records = Record<string, unknown>> =
  | (Answer & Receipt & { status: "saved"; intent: SaveIntent; records: Records; warnings: string[] })
  /** The same submission was saved before. */
  | (Answer & Receipt & { status: "repeated"; intent: SaveIntent })
  | (Answer & { status: "invalid" })
  /** The button changed the page and was not meant to save. */
  | (Answer & { status: "edited" });

/** The page of a stored record, or with a null key of a new one. */
export async function viewForm(context: Context, form: Form, key: string | null): Promise<FormView> {
  authorize(context);
  return describeForm(context, await open(context, form, key, Submission.empty));
}

/** Reads a submission, validates it, and writes all of it or nothing. */
export async function submitForm(
  context: Context,
  form: Form,
  key: string | null,
  data: FormData,
): Promise<Outcome> {
  authorize(context);
  const submission = Submission.from(data);
  const intent = readIntent(submission);
  if (intent.verb !== "save") {
    const state = await open(context, form, key, submission);
    return { status: "edited", intent, view: () => describeForm(context, state, intent) };
  }

  try {
    const { receipt, state } = await retryingDeadlocks(() =>
      transaction(context.db, (db) => saveOnce({ ...context, db }, form, key, submission, intent)),
    );
    const warnings = state?.sections.flatMap(({ warning }) => warning ?? []) ?? [];
    const view = async (): Promise<FormView> => {
      const after = await open(context, form, receipt.key, submission, { fresh: receipt.saved });
      return { ...(await describeForm(context, after)), saved: { ...receipt, warnings } };
    };
    return state
      ? { status: "saved", intent, view, ...receipt, records: recordsOf(state), warnings }
      : { status: "repeated", intent, view, ...receipt };
  } catch (error) {
    if (!(error instanceof Invalid)) throw error;
    return { status: "invalid", intent, view: () => describeForm(context, error.state, intent) };
  }
}

async function open(
  context: Context,
  form: Form,
  key: string | null,
  submission: Submission,
  { lock = false, fresh }: { lock?: boolean; fresh?: string[] } = {},
): Promise<FormState> {
  return readSubmission(form, await loadRecords(context, form, key, lock), submission, context.user, fresh);
}

async function saveOnce(
  context: Context,
  form: Form,
  key: string | null,
  submission: Submission,
  { section }: SaveIntent,
): Promise<{ receipt: Receipt; state?: FormState }> {
  const id = receiptId(context, submission, [form.name, key, section]);
  const earlier = id && (await claimReceipt(context, id));
  if (earlier) return { receipt: earlier };

  const state = await open(context, form, key, submission, { lock: true });
  const receipt = await save(context, state, section);
  if (id) await fileReceipt(context, id, receipt);
  return { receipt, state };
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
