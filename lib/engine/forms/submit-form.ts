import { authorize } from "../access/rules";
import type { Context } from "../context";
import { textOf } from "../fields/field";
import { msg } from "../i18n/translatable";
import { limits } from "../limits";
import { withSharedReads } from "../model/shared-reads";
import { Refusal } from "../refusal";
import type { User } from "../user";
import { describeForm } from "./describe/describe-form";
import type { Form, Proposed, Purpose, Subject } from "./form";
import { isControl, seenName, STEP, TOKEN } from "./names";
import { applyIntent } from "./read/apply-intent";
import { duplicateOf } from "./read/duplicate";
import { fingerprint } from "./read/fingerprint";
import { type Intent, readIntent, type SaveIntent } from "./read/intent";
import { loadRecords } from "./read/load-records";
import { type Fresh, readSubmission } from "./read/read-submission";
import { revertOf } from "./read/revert";
import { storeUploads } from "./read/store-uploads";
import { Submission, uploadsIn } from "./read/submission";
import { recordsOf } from "./records-of";
import { sortAdditions, withoutAdditions } from "./save/additions";
import { checkInput } from "./save/check-input";
import type { Receipt } from "./save/receipts";
import { Invalid } from "./save/save";
import { NeverArrived, saveOnce } from "./save/save-once";
import { goToStep } from "./save/wizard";
import { allEntries, type FormState } from "./state";
import type { FormView } from "./view";
import { fieldsOf } from "./view-fields";

interface OutcomeBase {
  intent: Intent;
  /** The view to respond with. It keeps everything that was typed and not saved. */
  view: () => Promise<FormView>;
}

/** Lets a program compile that takes an outcome for "saved" once it has ruled out the older statuses. */
type NoRecords = Record<"records" | "warnings", never>;

export type Outcome<Records = Record<string, unknown>> =
  | (OutcomeBase & Receipt & { status: "saved"; intent: SaveIntent; records: Records; warnings: string[] })
  /** The same submission was saved before. */
  | (OutcomeBase & Receipt & { status: "repeated"; intent: SaveIntent })
  /** It is valid, and waits for approval. Nothing was saved. */
  | (OutcomeBase & Receipt & { status: "proposed"; intent: SaveIntent; proposal: Proposed } & NoRecords)
  | (OutcomeBase & { status: "invalid" })
  /** The button changed the page and was not meant to save. */
  | (OutcomeBase & { status: "edited" });

/** A submission whose button asks to save it. Its uploads are stored, and it holds their ids. */
export interface SaveRequest {
  form: Form<unknown>;
  subject: Subject;
  submission: Submission;
  intent: SaveIntent;
  /** The form with all that was typed, and nothing saved. */
  viewUnsaved: () => Promise<FormView>;
}

export interface ViewOptions extends Subject {
  /** Shows the form as a wizard. */
  steps?: boolean;
  /** The key of a record to fill a create page from. */
  copy?: string | null;
  /** A change in the record's history. The form is filled in so that saving it takes that change back. */
  revert?: string | null;
  /** Texts to fill in, by input name. */
  values?: Record<string, string>;
}

export function viewForm(
  context: Context,
  form: Form<unknown>,
  options: ViewOptions = {},
): Promise<FormView> {
  return withSharedReads(context, () => loadView(context, form, options));
}

async function loadView(context: Context, form: Form<unknown>, options: ViewOptions): Promise<FormView> {
  authorizeForm(context, form, options);
  if (options.revert) {
    const { submission, noticeFor } = await revertOf(
      context,
      await open(context, form, options, Submission.empty),
      options.revert,
    );
    const view = await describeForm(context, await open(context, form, options, submission));
    return { ...view, notice: noticeFor(fieldsOf(view.sections)) };
  }
  const source =
    options.copy &&
    options.key == null &&
    (await open(context, form, { key: options.copy }, Submission.empty));
  const submission = source ? duplicateOf(source) : new Submission(Object.entries(options.values ?? {}));
  return describeForm(
    context,
    await open(context, form, options, options.steps ? submission.with(STEP, "0") : submission, "show"),
  );
}

/** Reads a submission, validates it, and writes all of it or nothing. */
export async function submitForm<Records>(
  context: Context,
  form: Form<Records>,
  data: FormData,
  subject: Subject = {},
): Promise<Outcome<Records>> {
  const typed = Submission.from(data);
  refuseOtherScope(context, typed);
  authorizeForm(context, form, subject);
  refuseTooManyFields(typed);
  const uploads = uploadsIn(data);
  const reopen = (sent: Submission): Promise<FormState> => open(context, form, subject, sent);
  const submission = uploads.length > 0 ? await storeUploads(context, typed, uploads, reopen) : typed;
  const intent = readIntent(submission);
  if (intent.verb !== "save") {
    const sent = await reopen(applyIntent(submission, intent));
    // Restored text may include new rows that another tab has saved since. Drop those, or they would show twice.
    const repeated = intent.verb === "show" ? (await sortAdditions(context, sent)).repeated : [];
    const state = repeated.length > 0 ? await reopen(withoutAdditions(submission, repeated)) : sent;
    if (intent.verb === "check") await checkInput(context, state, intent.name);
    const isValid = intent.verb !== "step" || (await goToStep(context, state, intent.to));
    return {
      status: isValid ? "edited" : "invalid",
      intent,
      view: () => describeForm(context, state, intent),
    };
  }

  const viewUnsaved = async (): Promise<FormView> => describeForm(context, await reopen(submission));
  const request = { form, subject, submission, intent, viewUnsaved };
  let save = (saving: Context): Promise<Outcome<unknown>> => saveSubmission(saving, request);
  for (const { aroundSave } of context.admin.plugins) {
    const inner = save;
    if (aroundSave) save = (saving) => aroundSave(saving, request, inner);
  }
  return (await save(context)) as Outcome<Records>;
}

async function saveSubmission(context: Context, request: SaveRequest): Promise<Outcome<unknown>> {
  const { form, subject, submission, intent } = request;
  try {
    const { receipt, state } = await saveOnce(context, form, subject, submission, intent);
    const warnings = state?.sections.flatMap(({ warning }) => warning ?? []) ?? [];
    const loadSaved = async (): Promise<FormView> => {
      const kept = state ? withOwnChangesSeen(state, context.user) : submission;
      const after = await open(context, form, { ...subject, key: receipt.key }, kept.with(STEP), "show", {
        sections: receipt.saved,
        left: state ? dormantTyping(state) : Submission.empty,
      });
      return { ...(await describeForm(context, after)), saved: { ...receipt, warnings } };
    };
    const view = (): Promise<FormView> => withSharedReads(context, loadSaved);
    return state
      ? { status: "saved", intent, view, ...receipt, records: recordsOf(state), warnings }
      : { status: "repeated", intent, view, ...receipt };
  } catch (error) {
    if (error instanceof NeverArrived) return { status: "edited", intent, view: request.viewUnsaved };
    if (!(error instanceof Invalid)) throw error;
    return { status: "invalid", intent, view: () => describeForm(context, error.state, intent) };
  }
}

/** The user may have switched in another tab. A new record would then go where they did not mean it to. */
function refuseOtherScope({ admin, user }: Context, typed: Submission): void {
  const [, openedIn] = typed.text(TOKEN)?.split("@") ?? [];
  if (admin.scopes && openedIn !== undefined && openedIn !== fingerprint(user.scope ?? ""))
    throw new Refusal(admin.scopes.switched);
}

/** The hidden controls beside each field do not count, unless there are more than a page would have. */
function refuseTooManyFields({ pairs }: Submission): void {
  const count = Math.max(pairs.filter(([name]) => !isControl(name)).length, Math.ceil(pairs.length / 5));
  if (count <= limits.fieldsInRequest) return;
  throw new Refusal(
    msg("This form has {count, number} fields, and the limit is {limit, number}.", {
      count,
      limit: limits.fieldsInRequest,
    }),
  );
}

/** A form with no record of its own is checked section by section, as it is read. */
function authorizeForm(context: Context, { model }: Form<unknown>, { key }: Subject): void {
  if (model) authorize(context, model, key == null ? "create" : "read");
}

async function open(
  context: Context,
  form: Form<unknown>,
  subject: Subject,
  submission: Submission,
  purpose: Purpose = "check",
  fresh?: Fresh,
): Promise<FormState> {
  return readSubmission(form, await loadRecords(context, form, subject, purpose), submission, context, fresh);
}

/** What was typed into inputs that did not count. It stays on the page, in case they count again. */
function dormantTyping({ submission, sections, root }: FormState): Submission {
  const names = allEntries(sections)
    .flatMap(({ entry: { draft, inputs } }) =>
      (draft.stored && !draft.removed) || draft === root ? inputs : [],
    )
    .filter(({ dormant, text, current }) => dormant && text !== current)
    .flatMap(({ name }) => [name, seenName(name)]);
  const kept = new Set(names);
  return kept.size > 0 ? submission.without((name) => !kept.has(name)) : Submission.empty;
}

/** A hook of this save may have changed a field with unsaved text. Update its fingerprint, so that this is no conflict. */
function withOwnChangesSeen({ submission, sections, root }: FormState, user: User): Submission {
  const inputs = allEntries(sections.filter(({ saving }) => !saving))
    .flatMap(({ entry }) => (entry.draft === root ? entry.inputs : []))
    .filter(({ touched, outdated, field }) => touched && !outdated && !field.isPlain);
  return inputs.reduce(
    (kept, { name, field }) =>
      kept.with(seenName(name), fingerprint(textOf(field, field.get(root.values), user))),
    submission,
  );
}
