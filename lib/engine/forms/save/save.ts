// Steps 2 and 3 for a submission that has been read: validate everything, then write or throw.
import { isVisitor } from "../../access/rules";
import type { Context } from "../../context";
import { type Draft, hasModel } from "../../drafts/draft";
import { RefusedWrite } from "../../drafts/refused-write";
import type { OperationContext } from "../../history/in-operation";
import { asLabel, msg, type Translatable } from "../../i18n/translatable";
import { translate } from "../../i18n/translate";
import { keyOf } from "../../model/keys";
import { loadTitle } from "../../records/titles";
import { Forbidden, Refusal } from "../../refusal";
import { writeDrafts } from "../../writes/write-drafts";
import { join, REVERT } from "../names";
import { presentDrafts, recordsOf } from "../records-of";
import {
  allEntries,
  entriesToSave,
  type FormState,
  hasErrors,
  isCreating,
  isEditable,
  isEntryToSave,
  isSectionChanged,
  isSectionNeeded,
  type SectionState,
  setSaving,
} from "../state";
import { toolsFor } from "../tools";
import { checkInDatabase } from "./check-in-database";
import { substituteKnownRecords } from "./known-records";
import type { Receipt } from "./receipts";
import { errorsInWords, formsByDraft, report, reportOnColumns } from "./report";
import { applyFixedDefaults, applyFormRule, applySectionRules, validateFields } from "./validate";

/** Thrown to roll back the transaction. The validation errors are in `state`. */
export class Invalid extends Error {
  constructor(readonly state: FormState) {
    super("The form has errors.");
  }
}

/** Saves the named section, or with null every changed one. Call it inside a transaction. */
export async function save(context: Context, form: FormState, only: string | null): Promise<Receipt> {
  const pressed = form.sections.find(({ section }) => section.name === only);
  if (only !== null && !pressed) {
    report(form, msg("That section is not part of this form, so nothing was saved."));
    throw new Invalid(form);
  }

  if (form.root.stored && !isEditable(form.sections))
    throw new Forbidden(msg("You may look at this record, but not change it."));
  const isWorthSaving = chooseSections(form, pressed);
  const isRevert =
    !isCreating(form) && form.sections.some(({ saving, token }) => saving && token?.startsWith(REVERT));
  if (isWorthSaving) await saveAll(isRevert ? { ...context, isQuiet: true } : context, [form]);
  const message = isWorthSaving ? await successMessage(context, form, pressed) : msg("No changes to save.");
  const { model } = form.form;
  const names = (sections: SectionState[]): string[] => sections.map(({ section }) => section.name);
  return {
    key: model && keyOf(model, form.root.values),
    message: translate(message, context.user),
    change: context.change,
    saved: names(form.sections.filter(({ saving }) => saving)),
    unsaved: names(form.sections.filter((state) => !state.saving && isSectionChanged(state))),
    rows: Object.fromEntries(form.sections.flatMap((state) => createdRows(state, state.path))),
    ...form.form.result?.(),
  };
}

function createdRows(state: SectionState, path: string): [string, string][] {
  return (state.saving ? state.entries.filter(isEntryToSave) : []).flatMap(
    ({ draft, key, savedKey = key ?? "", path: old, sections }) => {
      const isCreated = state.rows && !draft.stored && !draft.removed;
      const now =
        key === undefined
          ? path
          : join(path, isCreated && draft.model ? keyOf(draft.model, draft.values) : savedKey);
      const inner = sections.flatMap((each) => createdRows(each, join(now, each.section.name)));
      return isCreated || savedKey !== (key ?? "") ? [[old, now] as [string, string], ...inner] : inner;
    },
  );
}

/** False if there is nothing to save. */
export function chooseSections(form: FormState, pressed?: SectionState): boolean {
  const isAllPlain = form.sections.every(({ section }) => section.model === null);
  // From a page, only its own button sends a section. Otherwise Enter in any input would send a half-written reply.
  const asked = (pressed ? [pressed] : form.sections.filter(({ shown }) => shown === undefined)).filter(
    (state) =>
      isSectionChanged(state) || (isSectionNeeded(state) && (state.section.model !== null || isAllPlain)),
  );
  if (asked.length === 0 && !isCreating(form)) return false;
  for (const state of form.sections) {
    // A new record cannot exist without its needed sections, and a required plain one goes with any save.
    const joins = isSectionNeeded(state) && (isCreating(form) || state.section.model === null);
    setSaving(state, asked.includes(state) || joins);
  }
  return true;
}

/** Validates and writes the sections that are marked as saving. Many forms share their queries. */
export async function saveAll(context: Context, forms: FormState[]): Promise<void> {
  await validateAll(context, forms);
  const refused = forms.find(isRefused);
  if (refused) throw new Invalid(refused);
  await writeAll(context, forms);
}

export async function validateAll(context: Context, forms: FormState[]): Promise<void> {
  await validateSections(context, forms);
  for (const form of forms) {
    applyFormRule(form, context.user);
    skipInvalidSections(form);
  }
}

/** Everything but the forms' own rules. */
export async function validateSections(context: Context, forms: FormState[]): Promise<void> {
  const { scopes, plugins } = context.admin;
  for (const form of forms) applyFixedDefaults(form);
  for (const plugin of plugins) await plugin.prepareForms?.(context, forms, "save");
  if (scopes) for (const draft of forms.flatMap(draftsToWrite).filter(hasModel)) scopes.stamp(context, draft);
  for (const form of forms) validateFields(form, context.user);
  await checkInDatabase(context, forms);
  for (const form of forms) {
    for (const state of form.sections)
      if (state.section.checkStored) await state.section.checkStored(context, state);
    skipInvalidSections(form);
    applySectionRules(form, context.user);
    skipInvalidSections(form);
  }
}

export function isRefused({ errors, sections }: FormState): boolean {
  return errors.length > 0 || sections.some((state) => !state.warning && hasErrors(state));
}

function skipInvalidSections({ sections, user }: FormState): void {
  for (const state of sections) {
    if (!state.saving || !state.section.skipInvalid || !hasErrors(state)) continue;
    setSaving(state, false);
    state.warning = [
      translate(msg("{section} was not saved.", { section: asLabel(state.section.label) }), user),
      ...errorsInWords({ errors: [], sections: [state], user }),
    ].join(" ");
  }
}

export async function writeAll(context: Context, forms: FormState[]): Promise<void> {
  await writeOthers(context, forms, "before");
  await runAllHooks(context, forms, "beforeSave");
  const undo = isVisitor(context)
    ? await substituteKnownRecords(context, forms.flatMap(draftsToWrite))
    : undefined;
  try {
    await writeAndRunAfterSave(context, forms);
  } catch (error) {
    undo?.();
    throw error;
  }
}

async function writeAndRunAfterSave(context: Context, forms: FormState[]): Promise<void> {
  try {
    await writeDrafts(context, forms.flatMap(draftsToWrite));
  } catch (error) {
    const [only, another] = forms;
    // A plugin has refused the write. It does not say which record is at fault, so this needs a single form.
    if (only && !another && error instanceof Refusal && error.constructor === Refusal) {
      report(only, error.text, error.field);
      throw new Invalid(only);
    }
    const form = error instanceof RefusedWrite && formsByDraft(forms).get(error.draft);
    if (!form) throw error;
    if (isVisitor(context)) report(form, msg("This could not be stored as it is. Check it, and try again."));
    else reportOnColumns(form, error.text, error.draft, error.columns);
    throw new Invalid(form);
  }
  await writeOthers(context, forms, "after");
  await runAllHooks(context, forms, "afterSave");
}

async function writeOthers(context: Context, forms: FormState[], when: "before" | "after"): Promise<void> {
  for (const form of forms) {
    for (const state of form.sections) {
      if (!state.saving || !state.section.writeOthers) continue;
      await state.section.writeOthers(context, state, when);
      if (hasErrors(state)) throw new Invalid(form);
    }
  }
}

/** Includes every stored record, since a hook may have changed any. Unchanged ones cause no query. */
export function draftsToWrite({ root, sections }: FormState): Draft[] {
  const settled = sections.filter((state) => state.saving || !isSectionChanged(state));
  const stored = allEntries(settled).filter(({ entry }) => entry.draft.stored);
  const drafts = [...entriesToSave(sections), ...stored].map(({ entry }) => entry.draft);
  for (const draft of drafts) if (draft !== root) draft.owner = root;
  return [root, ...drafts];
}

type Hook = "beforeSave" | "afterSave";

async function runAllHooks(context: Context, forms: FormState[], hook: Hook): Promise<void> {
  // Rows of an import can share a new parent, whose hook runs once.
  const parents = new Set<Draft>();
  const isHooked = ({ form, sections }: FormState): boolean =>
    (form[hook] ?? form.work) !== undefined ||
    entriesToSave(sections).some(({ state }) => state.section[hook]);
  for (const form of forms.filter(isHooked)) await runHooks(context, form, hook, parents);
}

async function runHooks(context: Context, form: FormState, hook: Hook, done: Set<Draft>): Promise<void> {
  const sections = recordsOf(form);
  const scope = {
    ...toolsFor(context, form.root),
    sections,
    user: context.user,
    importing: context.importing,
  };
  try {
    for (const { state, entry } of entriesToSave(form.sections)) {
      if (entry.isLink || entry.draft.removed || done.has(entry.draft)) continue;
      if (entry.draft !== form.root) done.add(entry.draft);
      await state.section[hook]?.({
        record: entry.draft.values,
        before: entry.draft.stored,
        ...scope,
      });
    }
    await form.form[hook]?.({ ...scope, created: isCreating(form) });
    if (hook === "afterSave") await form.form.work?.(context as OperationContext, sections);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report(form, error.text, error.field);
    throw new Invalid(form);
  }
}

async function successMessage(
  context: Context,
  form: FormState,
  pressed?: SectionState,
): Promise<Translatable> {
  const { user } = context;
  const { model, message } = form.form;
  const sections = recordsOf(form);
  const created = isCreating(form);
  if (pressed && !created && !pressed.warning) {
    const [draft] = presentDrafts(pressed);
    const declared =
      draft && pressed.section.message?.({ record: draft.values, before: draft.stored, sections, user });
    return declared ?? msg("{section} saved.", { section: asLabel(pressed.section.label) });
  }
  if (message) return message({ sections, created, user });
  if (!model) return msg("Saved.");
  const title = await loadTitle(context, model, form.root.values);
  const about = context.admin.about(model);
  const label = asLabel(about.label);
  // A function's title, such as "Order 121", may have the label already.
  if (about.title[0]?.title && title.startsWith(`${translate(label, user)} `))
    return msg("{section} saved.", { section: title });
  return msg(created ? "{label} “{title}” created." : "{label} “{title}” saved.", { label, title });
}
