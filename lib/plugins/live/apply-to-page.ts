// Makes a form's inputs and sections what `live` has asked for, by everything that is typed.
import type { Draft } from "../../engine/drafts/draft";
import { seenName } from "../../engine/forms/names";
import { parseInput } from "../../engine/forms/read/parse-input";
import {
  type Entry,
  type FormState,
  type Input,
  allEntries,
  entriesAndTemplates,
  isSectionChanged,
  setSaving,
  type SectionState,
} from "../../engine/forms/state";
import { takesSecret } from "../../engine/fields/field";
import { msg, sentences } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { type Effects, type GivenValue, isSection } from "./run-live";
import { applySuggestions } from "./suggestions";

const NOT_USED = msg("Not used as the form is now filled in.");
const READ_ONLY = msg("This cannot be changed as the form is now filled in. Take your change back.");

export function applyToPage(form: FormState, effects: Effects): void {
  applySuggestions(form, effects);
  for (const computed of effects.computed) showComputed(form, computed);
  for (const followed of effects.followed)
    if (!followed.place?.shown?.input.editable) showComputed(form, followed);

  removeConfidential(form, effects);
  const isLive = new Set([
    ...effects.readOnly.keys(),
    ...effects.computed.map(({ place }) => place?.shown?.input),
  ]);

  const isLocked = (state: SectionState): boolean =>
    effects.readOnly.has(state) && !effects.hidden.has(state);
  const changed = new Set(
    form.sections
      .concat(allEntries(form.sections).flatMap(({ entry }) => entry.sections))
      .filter(isSectionChanged),
  );
  for (const { state, entry } of allEntries(form.sections)) {
    for (const input of entry.inputs) {
      if (effects.hidden.has(input)) hideInput(form, input, entry, effects.hidden.has(state));
      else if (effects.readOnly.has(input)) lockInput(form, input, entry);
      else if (effects.required.has(input)) input.required = true;
    }
    if (isLocked(state)) lockRow(form, entry, changed.has(state));
  }
  for (const part of effects.readOnly.keys())
    if (isSection(part) && part.rows && !changed.has(part))
      Object.assign(part.rows, { mayAdd: false, sortable: false });
  for (const part of effects.required.keys())
    if (isSection(part) && !effects.hidden.has(part)) requireSection(part);
  for (const part of effects.hidden.keys()) if (isSection(part)) hideSection(form, part);

  // A section that cannot be edited now must stay on the page, since more typing may change that.
  for (const state of form.sections)
    if (state.entries.some(({ inputs }) => inputs.some((input) => isLive.has(input))))
      state.view = { ...state.view, isKept: true };
  const watched = allEntries(form.sections)
    .flatMap(({ state, entry }) => (state.rows ? [] : entry.inputs))
    .flatMap((input) => (input.editable && effects.read.has(input) ? input.name : []));
  form.view = { ...form.view, parts: [...(form.view?.parts ?? []), "live"], watched };
}

/** A page ignores what it has hidden or computed. A program, which sends no fingerprint, must be told. */
function isFromProgram({ submission }: FormState, { name, touched }: Input): boolean {
  return touched && submission.has(name) && !submission.has(seenName(name));
}

function showComputed(form: FormState, { place, text }: GivenValue): void {
  if (!place?.shown) return;
  const { input, entry } = place.shown;
  if (isFromProgram(form, input)) {
    const { value } = parseInput(input, entry, form.user);
    if (value == null ? text !== "" : input.field.kind.format(value, form.user) !== text)
      input.error = translate(msg("This is worked out from other values. Leave it out."), form.user);
  }
  Object.assign(input, { text, editable: false, touched: false, required: false });
}

/** A column's own rules say who sees it. A value that is not stored has none, so it goes by what it came from. */
function removeConfidential({ sections }: FormState, { computed }: Effects): void {
  const idOf = ({ model }: Draft, name: string): string => `${model?.name} ${name}`;
  const fields = new Set(
    computed.flatMap(({ record, name, place, isConfidential }) =>
      isConfidential && place?.field.columns.length === 0 ? idOf(record.draft, name) : [],
    ),
  );
  for (const entry of fields.size > 0 ? entriesAndTemplates(sections) : [])
    entry.inputs = entry.inputs.filter(({ field }) => !fields.has(idOf(entry.draft, field.name)));
}

function hideInput(form: FormState, input: Input, entry: Entry, isInHiddenSection: boolean): void {
  if (isFromProgram(form, input)) input.error = translate(NOT_USED, form.user);
  // Emptying a section's inputs removes its record.
  if (input.touched && !entry.removed && entry.key === undefined) entry.draft.removed = false;
  Object.assign(input, { dormant: true, touched: false });
  if (!isInHiddenSection)
    input.view = {
      ...input.view,
      dormant: true,
      showWhen: undefined,
      condition: translate(NOT_USED, form.user),
    };
}

function hideSection(form: FormState, state: SectionState): void {
  state.needed = false;
  for (const entry of state.entries) entry.needed = false;
  setSaving(state, false);
  state.view = { ...state.view, dormant: true, condition: translate(NOT_USED, form.user) };
}

/** An input that holds a change stays, so that the text is not lost unseen. */
function lockInput({ user }: FormState, input: Input, entry: Entry): void {
  if (!input.editable) return;
  if (input.touched) {
    const isShort = entry.draft.stored !== null && !input.field.target && /^.{1,80}$/.test(input.current);
    const before = isShort && !takesSecret(input.field) && msg("It was “{text}”.", { text: input.current });
    input.readError = translate(sentences(READ_ONLY, before), user);
    return;
  }
  // The record could not be saved otherwise.
  if (!entry.draft.stored && input.required && input.text === "") return;
  const { value } = parseInput(input, entry, user);
  if ((!entry.draft.stored || input.field.isPlain) && value != null)
    input.field.set(entry.draft.values, value);
  input.editable = false;
}

function lockRow({ user }: FormState, entry: Entry, isSectionEdited: boolean): void {
  if (entry.moved || (entry.removed && entry.draft.stored)) entry.readError = translate(READ_ONLY, user);
  if (!isSectionEdited && entry.draft.stored) entry.mayRemove = false;
}

function requireSection(state: SectionState): void {
  state.view = { ...state.view, optional: undefined };
  if (state.rows) state.rows.min = Math.max(state.rows.min, 1);
  const link = state.entries.find(({ isLink }) => isLink);
  if (link && !isSectionChanged(state)) for (const input of link.inputs) input.required = true;
  for (const entry of state.rows || link ? [] : state.entries) {
    entry.needed ||= !entry.draft.stored;
    entry.draft.removed = false;
  }
}
