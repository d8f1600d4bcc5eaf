// Answers a form with its preview, or saves it once that has been seen.
import type { Context } from "../../engine/context";
import { INTENT, PROBE, SECRET, seenName } from "../../engine/forms/names";
import { fingerprint } from "../../engine/forms/read/fingerprint";
import { type Outcome, type SaveRequest, submitForm } from "../../engine/forms/submit-form";
import type { FormView } from "../../engine/forms/view";
import { fieldsOf, sectionsOf } from "../../engine/forms/view-fields";
import { type Message, msg } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { transaction } from "../../engine/model/table";
import { recordPath } from "../../engine/records/titles";
import { NotFound, Refusal } from "../../engine/refusal";
import { withReturnUrl } from "../../engine/return-url";
import { maskAll } from "../changes/mask-ids";
import { isExempt, settingOf } from "./declaration";
import { type Trial, tryAgain, tryOut } from "./try-out";
import { PREVIEW_INTENT, PREVIEWED } from "./view";

type Save = (context: Context) => Promise<Outcome<unknown>>;

/** A preview does all of the work, while its request waits. */
const MOST_RECORDS = 10_000;

const OUTCOME_CHANGED = msg("Nothing was saved, since this would now do something else. Check it again.");

export async function aroundSave(
  context: Context,
  request: SaveRequest,
  save: Save,
): Promise<Outcome<unknown>> {
  const { form, submission } = request;
  // A probe only asks whether an earlier submission was saved.
  if (context.isDryRun || submission.has(PROBE)) return save(context);
  const setting = settingOf(context, form);
  const isAsked = submission.text(INTENT)?.startsWith(PREVIEW_INTENT) ?? false;
  const previewed = submission.text(PREVIEWED);
  if (isAsked && !setting) return { status: "edited", intent: request.intent, view: request.viewUnsaved };
  const isDemanded = setting === "required" && !isExempt(context);
  if (!isAsked && !isDemanded && !(setting && previewed)) return save(context);
  if (form.bulk && form.bulk.keys.length > MOST_RECORDS)
    throw new Refusal(
      msg("A preview can try out {limit, number} records at most. Narrow the list first.", {
        limit: MOST_RECORDS,
      }),
    );

  let unsaved: FormView;
  try {
    unsaved = await request.viewUnsaved();
  } catch (error) {
    // The same submission may have been saved before, and have put its record out of the user's reach.
    if (!(error instanceof NotFound) || (await tryOut(context, attempt(save))).result.status !== "repeated")
      throw error;
    return save(context);
  }
  const previewing = { context, request, unsaved, save };
  // A refused upload must show its error, and a second submission would not have it.
  const alone =
    isAsked && request.intent.section === null && submission.readErrors.size === 0 && sentAlone(unsaved);
  if (alone) return previewSection(context, request, alone);

  const [typing, proof = ""] = isAsked ? [] : (previewed?.split(" ") ?? []);
  if (typing === checksumOfTyping(unsaved)) return saveAsShown(previewing, proof);
  const trial = await tryOut(context, attempt(save));
  // There is nothing to confirm.
  if (!isAsked && trial.result.isIdle) return save(context);
  const notice = typing && msg("Nothing was saved, since you have changed the form. Check it again.");
  return answer(previewing, trial, notice || undefined);
}

interface Previewing {
  context: Context;
  request: SaveRequest;
  unsaved: FormView;
  save: Save;
}

interface Attempt {
  status: Outcome["status"];
  /** No section has anything to save. */
  isIdle: boolean;
  /** The changed sections that this save leaves alone. */
  leftOut: string[];
  /** The form with its errors. It must be loaded before the transaction ends. */
  refused?: FormView;
}

function attempt(save: Save): (context: Context) => Promise<Attempt> {
  return async (dry) => {
    const outcome = await save(dry);
    return {
      status: outcome.status,
      isIdle: outcome.status === "saved" && outcome.saved.length === 0,
      leftOut: outcome.status === "saved" ? outcome.unsaved : [],
      refused: outcome.status === "invalid" ? await outcome.view() : undefined,
    };
  };
}

async function saveAsShown(previewing: Previewing, proof: string): Promise<Outcome<unknown>> {
  const { context, save } = previewing;
  const done = await transaction(context.db, async (db) => {
    const trial = await tryAgain({ ...context, db }, attempt(save), proof);
    if (trial.result.status !== "saved" || !trial.isAsShown) return trial;
    const outcome = await save({ ...context, db, isPreviewed: true });
    // The view reads through this transaction. If it fails, that must neither undo the save nor be thrown unasked.
    const view = transaction(db, outcome.view);
    await view.catch(() => null);
    return { ...outcome, view: () => view };
  });
  return "proof" in done ? answer(previewing, done, OUTCOME_CHANGED) : done;
}

async function answer(
  { context, request: { form, intent, submission }, unsaved, save }: Previewing,
  { result: { status, refused, isIdle, leftOut }, summary, proof, mask }: Trial<Attempt>,
  notice?: Message,
): Promise<Outcome<unknown>> {
  if (status === "repeated") return save(context);
  if (refused) return { status: "invalid", intent, view: async () => maskAll(refused, mask) };
  const secrets = fieldsOf(unsaved.sections).filter(
    ({ name }) => submission.text(seenName(name)) === SECRET && submission.text(name),
  );
  const path = form.model && context.admin.resourceOf(form.model)?.path;
  const page = path && unsaved.key !== null && recordPath(path, unsaved.key);
  const remarks = unsaved.sections
    .filter(({ name }) => leftOut.includes(name))
    .map(({ label }) =>
      translate(
        msg("“{section}” is not part of this save. What you typed there stays on the page.", {
          section: label,
        }),
        context.user,
      ),
    );
  const view: FormView = {
    ...unsaved,
    // The preview takes the place of an action's own review.
    sections: unsaved.sections.map((section) => ({ ...section, nextButton: undefined })),
    parts: [...(unsaved.parts ?? []), "preview"],
    keepsSecrets: true,
    preview: {
      summary: { ...summary, remarks: [...(summary.remarks ?? []), ...remarks] },
      proof: `${checksumOfTyping(unsaved)} ${proof}`,
      notice: notice && translate(notice, context.user),
      section: intent.section ?? undefined,
      actionUrl: page && isIdle ? withReturnUrl(`${page}/action`, page) : undefined,
      secrets: secrets.map(({ label }) => label),
    },
  };
  return { status: "edited", intent, view: async () => view };
}

/** Of the view and not of the submission, since the page that shows a preview has other tokens and spare rows. */
function checksumOfTyping({ sections }: FormView): string {
  const typed = fieldsOf(sections).flatMap(({ name, text, touched, seen }) =>
    touched && seen !== SECRET ? [[name, text]] : [],
  );
  const removed = sectionsOf(sections).flatMap(({ entries }) =>
    entries.flatMap((row) => (row.removed ? row.path : [])),
  );
  return fingerprint(JSON.stringify([typed, removed]));
}

/** A section that sends is saved only by its own button. If nothing else is unsaved, that is what the user wants to see. */
function sentAlone({ sections }: FormView): string | undefined {
  const [only, other] = sections.filter(({ unsaved }) => unsaved);
  return only?.sends && !other ? only.name : undefined;
}

function previewSection(
  context: Context,
  { form, subject, submission }: SaveRequest,
  section: string,
): Promise<Outcome<unknown>> {
  const data = new FormData();
  for (const [name, text] of submission.with(INTENT, `${PREVIEW_INTENT}:${section}`).pairs)
    data.append(name, text);
  return submitForm(context, form, data, subject);
}
