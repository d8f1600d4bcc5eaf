// Which fields of a resource's form can be set for a selection.
import type { Admin, Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { type Field, takesSecret } from "../../engine/fields/field";
import { isFileField } from "../../engine/fields/file";
import { isMultiline } from "../../engine/fields/kind";
import type { Section } from "../../engine/forms/form";
import { join } from "../../engine/forms/names";
import { allInputs } from "../../engine/forms/state";
import { asLabel, labelled, type Translatable } from "../../engine/i18n/translatable";
import type { Model, Row } from "../../engine/model/metadata";
import { readForms } from "./read-forms";

export interface Offered {
  /** Its name in the selection's form. */
  name: string;
  label: Translatable;
  /** Its name in the resource's form. */
  input: string;
  section: Section;
  field: Field;
}

/** `model` holds the value: the resource's own, or that of a record which belongs to it alone. */
type Candidate = Offered & { model: Model };

/** The forms of this many records say what is offered. Every record's own form decides when it is saved. */
const SAMPLES = 50;

const known = new WeakMap<Resource, Candidate[]>();

/** Whatever the user and the records. Those that the list edits come first, and long texts last. */
export function candidatesOf(admin: Admin, resource: Resource): Candidate[] {
  const rank = ({ input, field }: Candidate): number =>
    resource.list.columns.some(({ edit }) => edit?.input === input) ? 0 : isMultiline(field.input) ? 2 : 1;
  const candidates =
    known.get(resource) ??
    resource.form.sections
      .flatMap((section) => candidatesIn(resource, section))
      .filter(({ model, field }) => isSettable(field) && !isUnique(admin, model, field))
      .sort((one, other) => rank(one) - rank(other));
  known.set(resource, candidates);
  return candidates;
}

function candidatesIn({ model, labelOf }: Resource, section: Section): Candidate[] {
  const { relation, ownerFields, fields } = section;
  const candidate = (field: Field, name: string, label: Translatable, holder = model): Candidate => ({
    name,
    label,
    input: join(section.name, field.name),
    section,
    field,
    model: holder,
  });
  const asPart = (field: Field, whole: string, holder?: Model): Candidate =>
    candidate(field, join(whole, field.name), labelled(section.label, asLabel(field.label)), holder);

  if (relation && ownerFields)
    return ownerFields.map((picker) => candidate(picker, relation.name, labelOf(relation.name)));
  if (ownerFields)
    return fields.map((field) =>
      field.jsonPath ? asPart(field, field.columns[0] ?? "") : candidate(field, field.name, field.label),
    );
  // A parent is shared with records that were not chosen, and of many children none is the one to change.
  const child = relation && !relation.list && !relation.holdsKey ? section.model : null;
  return child ? fields.map((field) => asPart(field, section.name, child)) : [];
}

function isSettable(field: Field): boolean {
  // A rich text that formats another column follows that column.
  const follows = (field.kind as { richText?: { plain?: string } }).richText?.plain !== undefined;
  const isFile = isFileField(field) || field.file !== undefined;
  return !field.isPlain && field.readOnly !== true && !takesSecret(field) && !isFile && !follows;
}

/** Whether no two records in the user's scope can have the same value. */
function isUnique({ scopes }: Admin, model: Model, { columns }: Field): boolean {
  const fixed = [...columns, ...(scopes?.stamped(model) ?? [])];
  return (
    columns.some((name) => model.key.includes(name)) ||
    model.uniques.some(
      (unique) =>
        unique.some((name) => columns.includes(name)) && unique.every((name) => fixed.includes(name)),
    )
  );
}

/** What this user can edit in the form of any of the first records. `samples` are those records. */
export async function findOffered(
  context: Context,
  resource: Resource,
  keys: Row[],
): Promise<{ offered: Offered[]; samples: Row[] }> {
  const forms = await readForms(context, resource, keys.slice(0, SAMPLES));
  // A plugin may lock an input, as `live` does with one that it computes.
  for (const plugin of context.admin.plugins) await plugin.prepareForms?.(context, forms, "show");
  const inputs = allInputs(forms.flatMap(({ sections }) => sections));
  const editable = new Set(inputs.flatMap(({ name, editable }) => (editable ? name : [])));
  return {
    offered: candidatesOf(context.admin, resource).filter(({ input }) => editable.has(input)),
    samples: forms.map(({ root }) => root.stored ?? {}),
  };
}
