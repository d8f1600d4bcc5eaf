import type { Context } from "../../context";
import { allInputs, type FormState, isSectionChanged, setSaving } from "../state";
import { validateSections } from "./save";

/** Validates as a save would, for an input that the user has just left. A conflict waits for the save. */
export async function checkInput(context: Context, form: FormState, name: string): Promise<void> {
  for (const state of form.sections)
    setSaving(state, isSectionChanged(state) || allInputs([state]).some((input) => input.name === name));
  for (const input of allInputs(form.sections)) input.outdated = false;
  await validateSections(context, [form]);
}
