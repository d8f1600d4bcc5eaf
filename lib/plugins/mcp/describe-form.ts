// What a body for `save` or for an action may hold, as this user has it.
import { isFieldHidden, isFieldOpen, sectionAccess } from "../../engine/access/fields";
import { may, mayOpen } from "../../engine/access/rules";
import type { Context } from "../../engine/context";
import { draftOf } from "../../engine/drafts/draft";
import { type Field, loadField } from "../../engine/fields/field";
import type { Section } from "../../engine/forms/form";
import { inEnglish } from "../../engine/i18n/translate";
import { offerOf } from "../../engine/json/field-selection";
import { named } from "../../engine/model/lookup";
import type { Model, Row } from "../../engine/model/metadata";
import { FILE_MODEL } from "../../engine/model/own-names";

export interface SectionShape {
  /** Set if the section takes a list of rows. */
  rows?: string;
  fields: Record<string, Row>;
  sections?: Record<string, SectionShape>;
}

export async function describeSections(
  context: Context,
  owner: Model | null,
  sections: Section[],
): Promise<Record<string, SectionShape>> {
  const shapes: Record<string, SectionShape> = {};
  for (const section of sections) {
    if (section.main || sectionAccess(context, section, draftOf(owner, null)) !== "write") continue;
    const fields: SectionShape["fields"] = {};
    for (const field of new Set([...section.fields, ...(section.ownerFields ?? [])])) {
      const model = section.ownerFields?.includes(field) || field.jsonPath ? owner : section.model;
      if (isWritable(context, model, field)) fields[field.name] = await describeField(context, model, field);
    }
    const inner = await describeSections(context, section.model, section.sections);
    const hasInner = Object.keys(inner).length > 0;
    if (!hasInner && Object.keys(fields).length === 0) continue;
    shapes[section.name] = {
      ...(section.isKeyed && { rows: describeRows(section) }),
      ...(section.isIrreversible && { warning: "Saving this sends something that cannot be taken back." }),
      fields,
      ...(hasInner && { sections: inner }),
    };
  }
  return shapes;
}

function describeRows({ model }: Section): string {
  const key = model?.key.join(" and ") ?? "key";
  return `A list. A row with its ${key} is changed, or with "_remove": true removed. One without is added. Others stay.`;
}

function isWritable(context: Context, model: Model | null, field: Field): boolean {
  if (field.readOnly === true || isFieldHidden(context, model, field)) return false;
  if (!model) return true;
  return (
    (may(context, model, "create") || may(context, model, "update")) && isFieldOpen(context, model, field)
  );
}

async function describeField(context: Context, model: Model | null, given: Field): Promise<Row> {
  const { name, label, help, input, required, kind, target, jsonPath } = await loadField(context, given);
  const column = model && !jsonPath ? named(model.columns, name) : undefined;
  const type = column && column.type !== "Enum" ? column.type + (column.list ? "[]" : "") : input;
  return {
    label: inEnglish(label),
    type: target ? `${target.multiple ? "all ids" : "id"} of ${whereToFind(context, target.model)}` : type,
    ...(!target && column && !["text", "number", "select"].includes(input) && { input }),
    ...(required && { required }),
    ...(kind.choices && {
      choices: Object.fromEntries(kind.choices.map((choice) => [choice.value, inEnglish(choice.label)])),
    }),
    ...(help && typeof help !== "function" && { help: inEnglish(help) }),
  };
}

/** Records that have no list of their own are found through a relation of those that have. */
function whereToFind(context: Context, target: Model): string {
  const open = [...context.admin.resources.values()].filter(({ model }) => mayOpen(context, model));
  const own = open.find(({ model }) => model === target);
  if (own) return own.name;
  const ways = open.flatMap(({ name, model }) =>
    offerOf(context, model).relations.flatMap((relation) =>
      relation.model === target.name ? `${name} with "include": ["${relation.name}"]` : [],
    ),
  );
  return ways[0] && target.name !== FILE_MODEL ? `${target.name}. Search ${ways[0]}` : target.name;
}

/** For an error's path, such as "lines.0.variant": its field, or else the names that are known at that place. */
export function expectedAt(shape: SectionShape, path: string[]): Row | undefined {
  const [name = "", ...rest] = path;
  const field = named(shape.fields, path.join("."));
  if (field) return field;
  const inner = named(shape.sections ?? {}, name);
  if (inner) return rest.length === 0 ? { ...inner } : expectedAt(inner, inner.rows ? rest.slice(1) : rest);
  return name ? { names: Object.keys({ ...shape.fields, ...shape.sections }) } : undefined;
}
