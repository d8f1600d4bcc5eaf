// The page for reading shows the form's own view with every input locked, so it has the same labels and access rules.
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { type FormState, isEditable, type SectionState } from "../../engine/forms/state";
import { viewForm } from "../../engine/forms/submit-form";
import type { FormView } from "../../engine/forms/view";

export function viewForReading(context: Context, { form }: Resource, key: string): Promise<FormView> {
  return viewForm(context, { ...form, isForReading: true }, { key });
}

export function prepareForms(_: Context, forms: FormState[]): Promise<void> {
  for (const form of forms.filter(({ form }) => form.isForReading)) {
    for (const state of form.sections) {
      state.view = { ...state.view, mayEdit: isEditable([state]) };
      lock(state);
    }
  }
  return Promise.resolve();
}

function lock(state: SectionState): void {
  if (state.rows) {
    Object.assign(state.rows, { mayAdd: false, sortable: false });
    // The others are spare rows.
    state.entries = state.entries.filter(({ draft }) => draft.stored);
  }
  for (const entry of state.entries) {
    entry.mayRemove = false;
    entry.inputs = entry.inputs.filter(({ field, dormant }) => state.rows ?? (!dormant && !field.isPlain));
    for (const input of entry.inputs) input.editable = false;
    // Those only add records to a picker.
    entry.sections = entry.sections.filter(({ section }) => !section.belowField);
    for (const inner of entry.sections) {
      inner.entries = inner.entries.filter(({ draft }) => draft.stored);
      lock(inner);
    }
  }
}
