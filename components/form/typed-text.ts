// What the inputs hold. They are uncontrolled, so nothing typed before the page's script arrives is lost.
import { inputText, splitKeys } from "../../lib/engine/fields/input-text";
import type { FieldView, FormView } from "../../lib/engine/forms/view";
import { fieldsOf } from "../../lib/engine/forms/view-fields";

function isSent({ type, checked, value }: HTMLInputElement): boolean {
  return type === "file" ? value !== "" : checked || !["checkbox", "radio"].includes(type);
}

/** Reads one field from its own element, which stays quick in a form with thousands. */
export function textOfField(
  element: Element,
  { name, multiple }: Pick<FieldView, "name" | "multiple">,
): string {
  const controls = [...element.querySelectorAll<HTMLInputElement>("input, select, textarea")];
  const sent = controls.filter((control) => control.name === name && isSent(control));
  return inputText(
    sent.map(({ value }) => value),
    multiple,
  );
}

/** The form's data without its files. With the name of a field, it also leaves out the other rows. */
export function typedData(form: HTMLFormElement, name?: string): FormData {
  const field = name && document.getElementById(name);
  const data = new FormData();
  for (const control of form.querySelectorAll<HTMLInputElement>("input, select, textarea")) {
    const isInOtherRow = field && control.closest("[data-row]")?.contains(field) === false;
    if (control.name && control.type !== "file" && isSent(control) && !isInOtherRow)
      data.append(control.name, control.value);
  }
  return data;
}

/** The form's data as it was before anyone typed. */
export function withUntouchedTexts({ sections }: FormView, data: FormData): FormData {
  for (const { name, text, multiple } of fieldsOf(sections)) {
    data.delete(name);
    for (const each of multiple ? splitKeys(text) : [text]) data.append(name, each);
  }
  return data;
}
