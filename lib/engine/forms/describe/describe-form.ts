// Step 4: turns a form's state into what the browser gets.
import { randomUUID } from "node:crypto";
import { mayOnRecord } from "../../access/records";
import { may } from "../../access/rules";
import type { Context } from "../../context";
import { asLabel, inSentence, listOf, type Message, msg, quoted } from "../../i18n/translatable";
import { translate, translator } from "../../i18n/translate";
import { keyOf } from "../../model/keys";
import type { Model } from "../../model/metadata";
import { loadTitle } from "../../records/titles";
import { humanize } from "../../wording";
import { join } from "../names";
import { fingerprint } from "../read/fingerprint";
import { type Intent, isQuestion } from "../read/intent";
import { describeWizard } from "../save/wizard";
import { ROW } from "../sections/row-set";
import {
  type Entry,
  type FormState,
  isCreating,
  isEditable,
  isEntryToSave,
  isSectionChanged,
  isSectionNeeded,
  type SectionState,
} from "../state";
import { TAB } from "../tabs";
import type { EntryView, FormView, SectionView } from "../view";
import { describeField, type Describing } from "./describe-field";
import { hasDependants, loadConsequences, titleOfRow } from "./describe-removal";
import { describeTab } from "./describe-tab";
import { loadOffers } from "./load-offers";

export async function describeForm(context: Context, form: FormState, intent?: Intent): Promise<FormView> {
  const { model } = form.form;
  const { stored } = form.root;
  for (const plugin of context.admin.plugins) await plugin.prepareForms?.(context, [form], "show");
  const [title, offers, consequences, extras] = await Promise.all([
    titleOfForm(context, form),
    loadOffers(context, form, intent),
    loadConsequences(context, form),
    isQuestion(intent) ? [] : loadExtras(context, form),
  ]);
  const wizard = describeWizard(form);
  const describing = {
    context,
    offers,
    consequences,
    isReview: wizard?.steps[wizard.current]?.sections.length === 0,
  };
  const withButtons = !wizard && offersSectionButtons(form);
  return {
    key: model && stored && keyOf(model, stored),
    title,
    token: randomUUID() + (context.admin.scopes ? `@${fingerprint(context.user.scope ?? "")}` : ""),
    errors: form.errors,
    notice: model?.unsupported.length ? translate(unsupportedNotice(model), context.user) : undefined,
    may: {
      edit: isEditable(form.sections) || form.sections.every(({ section }) => section.fields.length === 0),
      create: model !== null && form.form.unfilled.length === 0 && may(context, model, "create"),
      delete: stored !== null && mayOnRecord(context, form.root, "delete"),
    },
    wizard,
    tab: form.submission.text(TAB),
    ...form.view,
    sections: form.sections.flatMap((state, index) => {
      const view = { ...describeSection(describing, state), ...extras[index], ...placeOf(form, state) };
      if (isEditable([state])) return { ...view, button: withButtons ? view.button : undefined };
      if (view.isKept) return { ...view, optional: undefined, button: undefined };
      // Leave out a blank section that the user cannot fill in.
      const entries = view.entries.filter(
        (_, at) => state.entries[at]?.draft.stored ?? state.section.isKeyed,
      );
      const isAllHidden =
        !state.rows &&
        entries.length > 0 &&
        entries.every(({ fields, sections }) => fields.length === 0 && !sections);
      return state.section.fields.length === 0 ||
        (state.section.model && (!isAllHidden || view.summary || view.hasContent))
        ? { ...view, entries, optional: undefined, button: undefined }
        : [];
    }),
  };
}

/** An irreversible section notes what the page shows before the main section is loaded, so it never notes what the page lacks. */
function loadExtras(
  context: Context,
  { sections }: FormState,
): Promise<(Partial<SectionView> | undefined)[]> {
  const load = async (state: SectionState): Promise<Partial<SectionView> | undefined> =>
    state.section.describe?.(context, state);
  const others = sections.map((state) => (state.section.main ? undefined : load(state)));
  const counted = Promise.all(others.filter((_, index) => sections[index]?.section.isIrreversible));
  return Promise.all(sections.map((state, index) => others[index] ?? counted.then(() => load(state))));
}

function placeOf({ sections, root }: FormState, { section, path }: SectionState): Partial<SectionView> {
  const { relation, isKeyed, folded } = section;
  const tones = sections.find((other) => other.section.main)?.section.main?.tones;
  return {
    ...(relation && !isKeyed && tones?.has(relation.name) && { box: { tone: tones.get(relation.name) } }),
    ...(folded && root.stored && { folded: folded === true || folded.map((name) => join(path, name)) }),
  };
}

function unsupportedNotice({ unsupported }: Model): Message {
  const fields = listOf(unsupported.map((name) => quoted(asLabel(humanize(name)))));
  return msg(
    "This form leaves out {fields}, whose type Prisma does not support. Saving does not change what is stored there.",
    { fields },
  );
}

async function titleOfForm(context: Context, { form: { model, name }, root }: FormState): Promise<string> {
  if (!model) return translate(humanize(name), context.user);
  return root.stored
    ? loadTitle(context, model, root.stored)
    : translate(msg("New {noun}", { noun: inSentence(context.admin.about(model).label) }), context.user);
}

/** A section's button would mislead where the record cannot be created from that section alone. */
function offersSectionButtons(form: FormState): boolean {
  return form.sections.length > 1 && (!isCreating(form) || form.sections.filter(isSectionNeeded).length <= 1);
}

function describeSection(describing: Describing, state: SectionState): SectionView {
  const { section, rows } = state;
  const { name, label, help, optional, model } = section;
  const t = translator(describing.context.user);
  return {
    name,
    path: state.path,
    layout: rows ? "rows" : "fields",
    label: t.text(label),
    help: help && t.text(help),
    optional,
    ...(section.aside && { aside: true }),
    ...(section.width && { width: section.width }),
    ...(section.tab && { tab: describeTab(section.tab, t) }),
    ...(section.relation?.list && !section.isKeyed && { adds: true }),
    button: t("Save {section}", { section: inSentence(label) }),
    noun: t.text(inSentence(model ? describing.context.admin.about(model).label : ROW.label)),
    unsaved: isSectionChanged(state),
    token: state.token,
    errors: [...new Set([...state.errors, ...(rows?.readError ? [rows.readError] : [])])],
    entries: state.entries.map((entry) => describeEntry(describing, entry)),
    rows: rows && {
      layout: rows.layout,
      sortable: rows.sortable,
      mayAdd: rows.mayAdd,
      max: rows.max,
      notice: rows.notice,
      ...(hasDependants(model) && { hasDependants: true }),
      order: rows.order.join(" "),
      template: describeEntry(describing, rows.template),
    },
    ...state.view,
  };
}

function describeEntry(describing: Describing, entry: Entry): EntryView {
  const { path, key, removed, error = entry.readError } = entry;
  const title = entry.mayRemove && titleOfRow(describing.context, entry);
  const consequences = describing.consequences.get(entry);
  return {
    path,
    fields: entry.inputs.map((input) => describeField(describing, input, entry)),
    ...(entry.sections.length > 0 && {
      sections: entry.sections.map((inner) => describeSection(describing, inner)),
    }),
    ...(key !== undefined && { key }),
    ...(entry.mayRemove && { mayRemove: true }),
    ...(removed && { removed }),
    ...(title && { title }),
    ...(consequences && { consequences }),
    ...(describing.isReview && {
      absent: entry.draft.removed || !(entry.draft.stored ?? isEntryToSave(entry)),
    }),
    ...(error && { error }),
  };
}
