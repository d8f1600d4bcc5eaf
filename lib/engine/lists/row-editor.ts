// Editing in the list is the resource's own form, with only the list's editable fields in view.
import type { Resource } from "../admin";
import type { FormView } from "../forms/view";
import { fieldsOf, problemsOf } from "../forms/view-fields";

export function asRowEditor({ list }: Resource, view: FormView): FormView {
  const inputs = list.columns.flatMap(({ edit }) => edit?.input ?? []);
  const fields = fieldsOf(view.sections).filter(({ name }) => inputs.includes(name));
  const elsewhere = problemsOf(view.sections).filter(({ id }) => !inputs.includes(id));
  return {
    ...view,
    errors: [...view.errors, ...elsewhere.map(({ place, message }) => `${place}: ${message}`)],
    sections: [
      {
        name: "row",
        path: "row",
        layout: "fields",
        label: view.title,
        noun: "",
        unsaved: fields.some(({ touched }) => touched),
        errors: [],
        entries: [{ path: "row", fields }],
      },
    ],
  };
}
