// Step 2, the part that needs no database: fields, then each section's rule, then the form's.
import type { Draft } from "../../drafts/draft";
import { compute, textOf } from "../../fields/field";
import { msg, type Translatable } from "../../i18n/translatable";
import { translate } from "../../i18n/translate";
import type { Row } from "../../model/metadata";
import type { User } from "../../user";
import { parseInput } from "../read/parse-input";
import { presentDrafts, recordsOf } from "../records-of";
import {
  allEntries,
  entriesToSave,
  type Entry,
  type FormState,
  type Input,
  isCreating,
  isSectionChanged,
  type SectionState,
} from "../state";
import { report, reportOnEntry } from "./report";

/** Puts each valid value into its draft, and an error on each other input. */
export function validateFields({ sections }: FormState, user: User): void {
  for (const { entry } of entriesToSave(sections)) {
    entry.error = entry.readError;
    if (entry.removed) continue;
    for (const input of entry.inputs) validateInput(input, entry, user);
  }
}

/** Fields that the user cannot fill in still start with their declared default. */
export function applyFixedDefaults({ sections, user }: FormState): void {
  for (const { state, entry } of allEntries(sections)) {
    for (const field of entry.draft.stored || entry.isLink ? [] : state.section.fields) {
      if (field.default === undefined || field.isPlain) continue;
      if (!entry.inputs.some((input) => input.field.name === field.name && input.editable))
        field.set(entry.draft.values, compute(field.default, { user, record: null }));
    }
  }
}

/** Skip unchanged fields: old invalid data must not block this save. */
export function isToValidate({ editable, dormant, touched, field, text }: Input, { draft }: Entry): boolean {
  if (!editable || dormant) return false;
  return !draft.stored || touched || Boolean(field.isPlain) || (field.showWhen !== undefined && text === "");
}

function validateInput(input: Input, entry: Entry, user: User): void {
  if (!isToValidate(input, entry)) return;

  const { value, error } = entry.draft.removed
    ? { value: null, error: undefined }
    : parseInput(input, entry, user);
  if (
    input.touched &&
    input.outdated &&
    (value == null || textOf(input.field, value, user) !== input.current)
  ) {
    input.inConflict = true;
    input.error = translate(
      msg("Someone else changed this while you were editing. Choose which value to keep."),
      user,
    );
  } else if (input.readError ?? error) {
    input.error = input.readError ?? error;
  } else if (!entry.draft.removed) {
    input.field.set(entry.draft.values, value);
  }
}

export function applySectionRules(form: FormState, user: User): void {
  if (!hasRules(form.sections)) return;
  const recordOf = guardedRecords(form);
  const sections = recordsOf(form, recordOf);
  const kept = entriesToSave(form.sections).filter(
    ({ entry }) => !entry.isLink && !entry.removed && !entry.draft.removed,
  );
  for (const placed of kept.filter(({ state }) => state.section.rule)) {
    const { draft } = placed.entry;
    const fail = (message: Translatable, field?: string): void =>
      reportOnEntry(placed, translate(message, user), field);
    runUntilInvalidField(() =>
      placed.state.section.rule?.({ record: recordOf(draft), before: draft.stored, sections, user, fail }),
    );
  }

  const isToCheck = (state: SectionState): boolean =>
    Boolean(state.saving && (state.needed || isSectionChanged(state)));
  for (const state of [...form.sections, ...kept.flatMap(({ entry }) => entry.sections)].filter(isToCheck)) {
    runUntilInvalidField(() =>
      state.section.check?.(state, { records: () => presentDrafts(state).map(recordOf), user }),
    );
  }
}

function hasRules(sections: SectionState[]): boolean {
  return sections.some(
    ({ saving, section, entries }) =>
      saving && (section.rule ?? section.check ?? entries.some((entry) => hasRules(entry.sections))),
  );
}

export function applyFormRule(form: FormState, user: User): void {
  if (!form.form.rule) return;
  const sections = recordsOf(form, guardedRecords(form));
  const fail = (message: Translatable, place?: string): void => report(form, message, place);
  runUntilInvalidField(() => form.form.rule?.({ sections, created: isCreating(form), user, fail }));
}

class UnknownValue extends Error {}

/** A rule stops as soon as it reads a field that has a validation error, since that field has no value. */
function runUntilInvalidField(rule: () => void): void {
  try {
    rule();
  } catch (error) {
    if (!(error instanceof UnknownValue)) throw error;
  }
}

function guardedRecords({ sections }: FormState): (draft: Draft) => Row {
  const guarded = new Map<Draft, Row>();
  for (const { entry } of allEntries(sections)) {
    for (const { field } of entry.inputs.filter(({ error }) => error)) {
      const record = guarded.get(entry.draft) ?? { ...entry.draft.values };
      guarded.set(entry.draft, record);
      for (const name of [field.name, ...field.columns].filter(
        (name) => !entry.isLink || name !== field.name,
      )) {
        Object.defineProperty(record, name, {
          configurable: true,
          enumerable: false,
          get() {
            throw new UnknownValue();
          },
        });
      }
    }
  }
  return (draft) => guarded.get(draft) ?? draft.values;
}
