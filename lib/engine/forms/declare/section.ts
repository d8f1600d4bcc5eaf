import { checkField, checkFieldOptions, checkShowWhen } from "../../fields/check-field";
import type { ExtraField } from "../../fields/extra-fields";
import { compileField, type Field } from "../../fields/field";
import { modelOf, relationOf, sectionAdvice } from "../../model/lookup";
import type { Model, Relation } from "../../model/metadata";
import { checkAmong } from "../../options/check-options";
import { withErrorContext, Refusal } from "../../refusal";
import { humanize } from "../../wording";
import type { DeclaredOptions } from "../declaration";
import type { Section, SectionLocation } from "../form";

export type FieldItem = string | ExtraField;

export function sectionBasics(
  location: SectionLocation,
  model: Model | null,
  items: FieldItem[],
  options: DeclaredOptions,
): Omit<Section, "read"> {
  const { name } = location;
  if (!Array.isArray(items)) throw new Refusal('Give its fields as an array, such as ["name"].');
  const fields = items.map((item) => compileItem(location, model, item, options));
  const sections = location.nest(model, options.sections);

  // Hooks find these on the record, beside its columns.
  const added = [...items.filter((item) => typeof item !== "string"), ...sections].map((each) => each.name);
  const clash = added.find((each) => model?.columns[each] ?? items.includes(each));
  if (clash) throw new Refusal(`"${clash}" is already the name of a field. Choose another.`);
  const names = fields.map((field) => field.name);
  const repeated = names.find((each, index) => names.indexOf(each) !== index);
  if (repeated) throw new Refusal(`It edits "${repeated}" twice. Remove one.`);
  for (const each of Object.keys(options.fields ?? {})) checkAmong("fields", each, names);
  if (options.folded !== true) for (const each of options.folded ?? []) checkAmong("folded", each, names);
  for (const field of fields) withErrorContext(`field "${field.name}"`, () => checkShowWhen(field, fields));

  return { label: humanize(name), ...options, name, model, fields, sections };
}

function compileItem(
  { catalog }: SectionLocation,
  model: Model | null,
  item: FieldItem,
  options: DeclaredOptions,
): Field {
  const compile = (): Field => {
    if (typeof item !== "string") return item.compile(catalog);
    if (!model) throw new Refusal("The section belongs to no model, so this must be a plainField.");
    const own = options.fields?.[item] ?? {};
    checkFieldOptions(catalog, own);
    return compileField(catalog.schema, model, item, { ...catalog.about(model).fields[item], ...own });
  };
  return withErrorContext(`field "${typeof item === "string" ? item : item.name}"`, () => {
    const field = compile();
    checkField(field);
    return field;
  });
}

export function ownerOf({ owner }: SectionLocation): Model {
  if (owner) return owner;
  throw new Refusal("It has no record to belong to. Use section.record or section.grid.");
}

const SHAPES = {
  "a relation to one record": ({ list }: Relation) => !list,
  "a relation that holds the key": ({ holdsKey }: Relation) => holdsKey,
  "a one-to-many relation": ({ list, from }: Relation) => list && from.length > 0,
};

/** The owner's relation of this name, if it is of the shape that the section kind needs. */
export function relationFor(
  location: SectionLocation,
  name: string,
  shape: keyof typeof SHAPES,
): { relation: Relation; model: Model; opposite: Relation } {
  const owner = ownerOf(location);
  const relation = relationOf(owner, name);
  if (!SHAPES[shape](relation))
    throw new Refusal(`${owner.name}.${name} must be ${shape}. ${sectionAdvice(relation)}`);
  const model = modelOf(location.catalog.schema, relation.model);
  return { relation, model, opposite: relationOf(model, relation.opposite) };
}
