import { authorize } from "../access/authorize";
import type { Context } from "../context";
import { transaction } from "../model/table";
import { databaseErrorOf } from "../writes/refused-write";
import type { Form } from "./compile-form";
import { describeForm } from "./describe-form";
import { duplicateOf } from "./duplicate";
import { editRows } from "./edit-rows";
import { type Intent, readIntent, type SaveIntent } from "./intent";
import { loadRecords, type Subject } from "./load-records";
import { STEP } from "./names";
import { readSubmission } from "./read-submission";
import { claimReceipt, fileReceipt, type Receipt, receiptId } from "./receipts";
import { recordsOf } from "./records-of";
import { Invalid, save } from "./save";
import type { FormState } from "./state";
import { storeUploads, uploadsIn } from "./store-uploads";
import { Submission } from "./submission";
import type { FormView } from "./view";
import { goToStep } from "./wizard";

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

export interface ViewOptions extends Subject {
  /** Shows the form as a wizard. */
  steps?: boolean;
  /** The key of a record to fill a create page from. */
  copy?: string | null;
  /** Texts to fill in, by input name. */
  values?: Record<string, string>;
}

export async function viewForm(
  context: Context,
  form: Form<unknown>,
  options: ViewOptions = {},
): Promise<FormView> {
  authorize(context);
  const source =
    options.copy &&
    options.key == null &&
    (await open(context, form, { key: options.copy }, Submission.empty));
  const submission = source ? duplicateOf(source) : new Submission(Object.entries(options.values ?? {}));
  return describeForm(
    context,
    await open(context, form, options, options.steps ? submission.with(STEP, "0") : submission),
  );
}

/** Reads a submission, validates it, and writes all of it or nothing. */
export async function submitForm<Records>(
  context: Context,
  form: Form<Records>,
  data: FormData,
  subject: Subject = {},
): Promise<Outcome<Records>> {
  authorize(context);
  const typed = Submission.from(data);
  const uploads = uploadsIn(data);
  const reopen = (sent: Submission): Promise<FormState> => open(context, form, subject, sent);
  const submission = uploads.length > 0 ? await storeUploads(context, typed, uploads, reopen) : typed;
  const intent = readIntent(submission);
  if (intent.verb !== "save") {
    const state = await reopen(editRows(submission, intent));
    const isValid = intent.verb !== "step" || (await goToStep(context, state, intent.to));
    return {
      status: isValid ? "edited" : "invalid",
      intent,
      view: () => describeForm(context, state, intent),
    };
  }

  try {
    const { receipt, state } = await retryingDeadlocks(() =>
      transaction(context.db, (db) => saveOnce({ ...context, db }, form, subject, submission, intent)),
    );
    const warnings = state?.sections.flatMap(({ warning }) => warning ?? []) ?? [];
    const view = async (): Promise<FormView> => {
      const after = await open(context, form, { ...subject, key: receipt.key }, submission.with(STEP), {
        fresh: receipt.saved,
      });
      return { ...(await describeForm(context, after)), saved: { ...receipt, warnings } };
    };
    return state
      ? { status: "saved", intent, view, ...receipt, records: recordsOf(state) as Records, warnings }
      : { status: "repeated", intent, view, ...receipt };
  } catch (error) {
    if (!(error instanceof Invalid)) throw error;
    return { status: "invalid", intent, view: () => describeForm(context, error.state, intent) };
  }
}

async function open(
  context: Context,
  form: Form<unknown>,
  subject: Subject,
  submission: Submission,
  { lock = false, fresh }: { lock?: boolean; fresh?: string[] } = {},
): Promise<FormState> {
  const state = readSubmission(
    form,
    await loadRecords(context, form, subject, lock),
    submission,
    context.user,
    fresh,
  );
  return submission.has(STEP) ? { ...state, step: Number(submission.text(STEP)) || 0 } : state;
}

async function saveOnce(
  context: Context,
  form: Form<unknown>,
  subject: Subject,
  submission: Submission,
  { section }: SaveIntent,
): Promise<{ receipt: Receipt; state?: FormState }> {
  const id = receiptId(context, submission, [form.name, subject, section]);
  const earlier = id && (await claimReceipt(context, id));
  if (earlier) return { receipt: earlier };

  const state = await open(context, form, subject, submission, { lock: true });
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
