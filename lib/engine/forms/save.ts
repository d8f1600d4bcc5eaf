// Steps 2 and 3 for a submission that has been read: validate everything, then write or throw.
import type { Context } from "../context";
import { keyOf } from "../model/keys";
import { loadTitle } from "../records/titles";
import { Refusal } from "../refusal";
import { RefusedWrite } from "../writes/refused-write";
import { writeDrafts } from "../writes/write-drafts";
import { checkReferences, checkUniques } from "./check-in-database";
import type { Receipt } from "./receipts";
import { report, reportOnColumns } from "./report";
import {
  allEntries,
  allInputs,
  entriesToSave,
  type FormState,
  hasErrors,
  isSectionChanged,
  presentDrafts,
  recordsOf,
  type SectionState,
} from "./state";
import { applyRules, validateFields } from "./validate";

/** Undoes the transaction. The errors are in the state. */
export class Invalid extends Error {
  constructor(readonly state: FormState) {
    super("The form has errors.");
  }
}

/** Saves the named section, or with null every changed one. Call it inside a transaction. */
export async function save(context: Context, form: FormState, only: string | null): Promise<Receipt> {
  const pressed = form.sections.find(({ section }) => section.name === only);
  if (only !== null && !pressed) {
    report(form, "That section is not part of this form, so nothing was saved.");
    throw new Invalid(form);
  }

  const isWorthSaving = chooseSections(form, pressed);
  let message = "No changes to save.";
  if (isWorthSaving) {
    await validate(context, form);
    await write(context, form);
    message = await successMessage(context, form, pressed);
  }
  const names = (sections: SectionState[]): string[] => sections.map(({ section }) => section.name);
  return {
    key: keyOf(form.form.model, form.root.values),
    message,
    saved: names(form.sections.filter(({ saving }) => saving)),
    unsaved: names(form.sections.filter((state) => !state.saving && isSectionChanged(state))),
  };
}

/** A record cannot be created without its needed sections, so they join any that is saved. */
function chooseSections({ root, sections }: FormState, pressed?: SectionState): boolean {
  const changed = (pressed ? [pressed] : sections).filter(isSectionChanged);
  if (root.stored && changed.length === 0) return false;
  for (const state of sections) {
    state.saving = changed.includes(state) || state.entries.some(({ needed }) => needed);
  }
  return true;
}

async function validate(context: Context, form: FormState): Promise<void> {
  validateFields(form, context.user);
  await checkReferences(context, form);
  await checkUniques(context, form);
  skipInvalidSections(form);
  applyRules(form, context.user);
  skipInvalidSections(form);
  const blocking = form.sections.filter(({ warning }) => !warning);
  if (form.errors.length > 0 || blocking.some(hasErrors)) throw new Invalid(form);
}

function skipInvalidSections({ sections }: FormState): void {
  for (const state of sections) {
    if (!state.saving || !state.section.skipInvalid || !hasErrors(state)) continue;
    const reasons = allInputs([state]).flatMap(({ field, error }) =>
      error ? `${field.label}: ${error}` : [],
    );
    state.saving = false;
    state.warning = [`${state.section.label} was not saved.`, ...state.errors, ...reasons].join(" ");
  }
}

async function write(context: Context, form: FormState): Promise<void> {
  try {
    await runHooks(context, form, "beforeSave");
    // A hook may have changed any section's record. Those that did not change cost nothing.
    const saved = entriesToSave(form.sections).map(({ entry }) => entry.draft);
    const unaffected = allEntries(form.sections.filter((state) => !isSectionChanged(state)))
      .map(({ entry }) => entry.draft)
      .filter(({ stored }) => stored);
    await writeDrafts(context, [form.root, ...saved, ...unaffected]);
    await runHooks(context, form, "afterSave");
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const [draft, ...others] = error instanceof RefusedWrite ? error.drafts : [];
    if (error instanceof RefusedWrite && draft) {
      reportOnColumns(form, error.message, draft, others.length === 0 ? error.columns : []);
    } else {
      report(form, error.message, error.field);
    }
    throw new Invalid(form);
  }
}

async function runHooks(
  { db, user }: Context,
  form: FormState,
  hook: "beforeSave" | "afterSave",
): Promise<void> {
  const sections = recordsOf(form);
  for (const { state, entry } of entriesToSave(form.sections)) {
    if (entry.isLink || entry.draft.removed) continue;
    await state.section[hook]?.({
      record: entry.draft.values,
      before: entry.draft.stored,
      sections,
      user,
      db,
    });
  }
  await form.form[hook]?.({ sections, created: !form.root.stored, user, db });
}

async function successMessage(context: Context, form: FormState, pressed?: SectionState): Promise<string> {
  const { user } = context;
  const sections = recordsOf(form);
  const created = !form.root.stored;
  if (pressed && !created && !pressed.warning) {
    const [draft] = presentDrafts(pressed);
    const declared =
      draft && pressed.section.message?.({ record: draft.values, before: draft.stored, sections, user });
    return declared ?? `${pressed.section.label} saved.`;
  }
  if (form.form.message) return form.form.message({ sections, created, user });
  const title = await loadTitle(context, form.form.model, form.root.values);
  return `${context.admin.about(form.form.model).label} “${title}” ${created ? "created" : "saved"}.`;
}
