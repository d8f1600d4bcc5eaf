// What a save adds. A section's own button leaves other typing unsaved, and what is stored must not depend on that.
import { parseInput } from "../../engine/forms/read/parse-input";
import {
  allEntries,
  type FormState,
  isSectionChanged,
  type SectionState,
  setSaving,
} from "../../engine/forms/state";
import { isSameValue } from "../../engine/model/exact-text";
import { asLabel, labelled, msg } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { type Effects, type GivenValue, isSection, isTyped, type Part } from "./run-live";

export interface Runs {
  /** With everything that is typed. */
  page: Effects;
  /** With only what this save stores. */
  save: Effects;
  /** With nothing that is typed. A new record has none. */
  stored?: Effects;
}

export function applyToSave(form: FormState, { page, save, stored }: Runs): void {
  const unsaved = new Set(
    form.sections.filter((state) => !state.saving && isSectionChanged(state) && !page.hidden.has(state)),
  );
  const dependent = new Set<SectionState>();

  const notShown = save.followed.filter(({ place }) => !place?.shown?.input.editable);
  for (const given of [...notShown, ...save.computed]) {
    const top = storeValue(form, given);
    if (top && unsaved.has(top)) dependent.add(top);
  }
  for (const marked of [save.hidden, save.readOnly])
    for (const [part, top] of marked)
      if (top.saving && isTyped(part) && !page.hidden.has(part) && !page.readOnly.has(part))
        dependent.add(top);

  const entryOf = new Map(
    allEntries(form.sections).flatMap(({ entry }) => entry.inputs.map((input) => [input, entry])),
  );
  for (const [part, top] of save.required) {
    // A record that lacked the value before must not block a save of something else.
    const isNewlyRequired = !stored?.required.has(part) || stored.hidden.has(part);
    if (save.hidden.has(part) || !(isNewlyRequired || top.saving)) continue;
    if (unsaved.has(top) || page.hidden.has(part) || !page.required.has(part)) {
      if (isMissing(part, Boolean(top.saving))) dependent.add(top);
    } else if (isSection(part)) {
      part.needed = true;
      setSaving(top, true);
    } else {
      const entry = entryOf.get(part);
      if (entry && part.editable && part.text.trim() === "")
        part.error = parseInput(part, entry, form.user).error;
    }
  }

  for (const { section, errors } of dependent) {
    const text = msg("“{section}” and another section depend on each other. Save the whole form.", {
      section: asLabel(section.label),
    });
    errors.push(translate(text, form.user));
  }
}

function isMissing(part: Part, isSaving: boolean): boolean {
  if (!isSection(part)) return (isSaving && !part.dormant ? part.text : part.current).trim() === "";
  return part.stored.length === 0 && !(isSaving && isSectionChanged(part));
}

/** Returns the section whose stored record this changes, unless that is the form's own. */
function storeValue(
  form: FormState,
  { record, name, place, value, error }: GivenValue,
): SectionState | undefined {
  const { draft, isUnseen } = record;
  if (isUnseen) return undefined;
  if (error && place) {
    if (place.field.columns.length === 0) return undefined;
    const input = place.shown?.input;
    if (input) input.error = error;
    else form.errors.push(translate(labelled(place.field.label, error), form.user));
    return undefined;
  }
  if (place) place.field.set(draft.values, value);
  else draft.values[name] = value;
  const columns = place?.field.columns ?? [name];
  const isChanged = columns.some(
    (column) => draft.stored && !isSameValue(draft.values[column], draft.stored[column]),
  );
  return isChanged ? record.top : undefined;
}
