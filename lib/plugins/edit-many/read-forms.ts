import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import type { Field } from "../../engine/fields/field";
import type { Form, Section } from "../../engine/forms/form";
import { loadSections } from "../../engine/forms/read/load-records";
import { readSubmission } from "../../engine/forms/read/read-submission";
import { Submission } from "../../engine/forms/read/submission";
import type { FormState } from "../../engine/forms/state";
import type { Row } from "../../engine/model/metadata";
import { findRows } from "../../engine/records/find-records";

/** Each record's form as this user would see it, so with nothing that is hidden from them. */
export async function readForms(
  context: Context,
  { form, model }: Pick<Resource, "form" | "model">,
  keys: Row[],
  lock = false,
): Promise<FormState[]> {
  const fields = form.sections.flatMap(({ ownerFields = [] }) => ownerFields);
  const rows = await findRows(context, model, model.key, keys, { fields, lock });
  const sections = await loadSections(context, form, rows, {}, lock ? "save" : "show");
  return rows.map((row) => readSubmission(form, { row, sections }, Submission.empty, context));
}

/** The form with only these fields, and those that their `showWhen` names. It is far quicker to read for many records. */
export function withOnly(form: Form, wanted: { section: Section; field: Field }[]): Form {
  const sections = form.sections.flatMap((section) => {
    const names = wanted
      .filter((each) => each.section === section)
      .flatMap(({ field }) => [field.name, ...Object.keys(field.showWhen ?? {})]);
    if (names.length === 0) return [];
    const isWanted = ({ name }: Field): boolean => names.includes(name);
    const { fields, ownerFields } = section;
    // A picker's value is in the record itself, so its picked record is not loaded.
    const own = ownerFields && { ownerFields: ownerFields.filter(isWanted), load: undefined };
    return { ...section, fields: fields.filter(isWanted), sections: [], ...own };
  });
  return { ...form, sections };
}
