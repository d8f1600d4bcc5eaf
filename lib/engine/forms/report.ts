import type { Draft } from "../writes/draft";
import { allEntries, allInputs, type FormState, type Input } from "./state";

/** Shows a message beside the input or above the section of that name, or else above the form. */
export function report(form: FormState, message: string, name?: string): void {
  const input = name && allInputs(form.sections).find((candidate) => candidate.name === name);
  if (input) {
    input.error ??= message;
    return;
  }
  const section = form.sections.find(({ path }) => path === name || name?.startsWith(`${path}.`));
  (section ?? form).errors.push(message);
}

/** The inputs through which the user can change these columns of a record. */
export function inputsFor(form: FormState, draft: Draft, columns: string[]): Input[] {
  return allEntries(form.sections)
    .filter(({ entry }) => entry.draft === draft)
    .flatMap(({ entry }) => entry.inputs)
    .filter(({ field, editable }) => editable && field.columns.some((name) => columns.includes(name)));
}

/** Shows a message on the input that most likely caused it. */
export function reportOnColumns(form: FormState, message: string, draft: Draft, columns: string[]): void {
  const inputs = inputsFor(form, draft, columns);
  const culprit = inputs.findLast(({ touched }) => touched) ?? inputs.at(-1);
  if (culprit) culprit.error ??= message;
  else
    report(form, message, allEntries(form.sections).find(({ entry }) => entry.draft === draft)?.entry.path);
}
