import pluralize from "pluralize";
import type { Access } from "../access/declaration";
import { type FieldOptions, isOpen } from "../fields/field";
import { isFreeText } from "../model/exact-text";
import { fieldOfColumn, relationOf } from "../model/lookup";
import type { Model, Relation, Schema } from "../model/metadata";
import { type Path, resolvePath } from "../model/paths";
import { naming, Refusal } from "../refusal";
import type { Declaration } from "../resource";
import { humanize } from "../wording";

/** How a model is presented wherever it appears, with or without pages of its own. */
export interface About {
  model: Model;
  label: string;
  plural: string;
  /** The first names a record. The others tell it from its namesakes in a picker. */
  title: Path[];
  search: Path[];
  /** For a tree, the relation to a record's parent. */
  tree?: Relation;
  fields: Record<string, FieldOptions | undefined>;
  access: Access;
  /** No one can change its records through Staple. */
  readOnly: boolean;
  labelOf: (field: string) => string;
}

// The library takes these for plurals of "-man".
pluralize.addPluralRule(/(speci|regi)men$/i, "$1mens");

const TITLE_NAMES = ["name", "title", "label", "subject", "email"];

export function describeModel(schema: Schema, model: Model, declared: Partial<Declaration>): About {
  const { label = humanize(model.name), fields = {} } = declared;
  const resolve = (name: string): Path => resolvePath(schema, model, name);
  const title = naming("title", () => [declared.title ?? defaultTitle(model, fields)].flat().map(resolve));
  return {
    model,
    label,
    plural: declared.plural ?? pluralize(label),
    title,
    search:
      naming("list.search", () => declared.list?.search?.map(resolve)) ??
      title.filter(({ column }) => column.type === "String"),
    tree: declared.tree === undefined ? undefined : treeRelation(model, declared.tree),
    fields,
    access: declared.access ?? {},
    readOnly: declared.readOnly ?? !model.may.update,
    labelOf(name) {
      const field = fieldOfColumn(model, name);
      return fields[field]?.label ?? humanize(field);
    },
  };
}

function treeRelation(model: Model, name: string): Relation {
  const relation = relationOf(model, name);
  if (relation.model === model.name && relation.holdsKey && relation.to.join() === model.key.join())
    return relation;
  throw new Refusal(`"${name}" cannot make a tree: it must refer to the id of another ${model.name}.`);
}

function defaultTitle(model: Model, fields: About["fields"]): string[] {
  const texts = Object.values(model.columns).filter(
    (column) => isFreeText(column) && isOpen(fields[column.name]),
  );
  const usual = TITLE_NAMES.find((name) => texts.some((column) => column.name === name));
  const best = usual ?? texts.find(({ name }) => !model.key.includes(name))?.name;
  return best ? [best] : [];
}
