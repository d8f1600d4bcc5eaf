import pluralize from "pluralize";
import type { ModelConfig } from "../catalog";
import type { Declaration } from "../declaration";
import { isOpen } from "../fields/field";
import type { Translatable } from "../i18n/translatable";
import { isByLanguage, untranslated } from "../i18n/translate";
import { isFreeText } from "../model/exact-text";
import { fieldOfColumn, relationOf } from "../model/lookup";
import type { Column, Model, Relation, Schema } from "../model/metadata";
import { isOwnModel } from "../model/own-names";
import { partsOf, type Path, resolvePath } from "../model/paths";
import { softDeleteColumn } from "../model/soft-delete";
import { withErrorContext, Refusal } from "../refusal";
import { humanize } from "../wording";
import { compileDeleteHooks } from "./delete-hooks";
import { compileTitleFunction } from "./title-function";

// The pluralize package mistakes these for plurals of "-man".
pluralize.addPluralRule(/(speci|regi)men$/i, "$1mens");

const TITLE_NAMES = ["name", "title", "label", "subject", "email"];

export function describeModel(schema: Schema, model: Model, declared: Partial<Declaration>): ModelConfig {
  const { label = humanize(model.name), softDelete: mark } = declared;
  const softDelete =
    mark === undefined ? undefined : withErrorContext("softDelete", () => softDeleteColumn(model, mark));
  const fields: ModelConfig["fields"] = { ...(mark && { [mark]: { visible: false } }), ...declared.fields };
  const resolve = (name: string): Path => ({
    ...resolvePath(schema, model, name),
    labels: fields[name]?.labels,
    display: fields[name]?.kind?.display?.bind(fields[name].kind),
  });
  const { title: given = defaultTitle(model, fields) } = declared;
  const title = withErrorContext("title", () =>
    typeof given === "function" ? [compileTitleFunction(schema, model, given)] : [given].flat().map(resolve),
  );
  const secret = title[0]?.title?.parts.find(({ name }) => fields[name]?.secret);
  if (secret) throw new Refusal(`title: It reads "${secret.name}", which is secret. Use other fields.`);
  return {
    model,
    label,
    plural: declared.plural ?? pluralOf(label),
    title,
    search:
      withErrorContext("list.search", () =>
        declared.list?.search?.map((name) => resolvePath(schema, model, name, true)),
      ) ?? title.flatMap(partsOf).filter(({ column }) => column.type === "String"),
    tree: declared.tree === undefined ? undefined : treeRelation(model, declared.tree),
    softDelete,
    ...compileDeleteHooks(declared),
    fields,
    access: declared.access ?? {},
    readOnly: declared.readOnly ?? !model.may.update,
    allows: { create: model.may.create && declared.create !== false, delete: declared.delete !== false },
    labelOf(name) {
      const field = fieldOfColumn(model, name);
      const declared = fields[field]?.label ?? humanize(field);
      // A released project joins the labels of Staple's own models as strings.
      return isOwnModel(model.name) && typeof declared === "object" && !isByLanguage(declared)
        ? untranslated(declared)
        : declared;
    },
  };
}

/** Only English has a rule for it. A label by language stands for its plural too, unless that is declared. */
function pluralOf(label: Translatable): Translatable {
  if (typeof label === "string") return pluralize(label);
  return isByLanguage(label) ? { ...label, en: pluralize(label.en) } : label;
}

function treeRelation(model: Model, name: string): Relation {
  const relation = relationOf(model, name);
  if (relation.model === model.name && relation.holdsKey && relation.to.join() === model.key.join())
    return relation;
  throw new Refusal(`"${name}" cannot make a tree: it must refer to the id of another ${model.name}.`);
}

function defaultTitle(model: Model, fields: ModelConfig["fields"]): string[] {
  const texts = Object.values(model.columns).filter(
    (column) => isFreeText(column) && isOpen(fields[column.name]),
  );
  const ranked = [
    ...TITLE_NAMES.flatMap((name) => texts.filter((column) => column.name === name)),
    ...texts.filter(({ name }) => !model.key.includes(name)),
  ];
  const isName = ({ name }: Column): boolean => /^(title|label|subject)$|name$/i.test(name);
  // An optional name would leave some records without a title.
  const best = (ranked.find((column) => column.required && isName(column)) ?? ranked[0])?.name;
  return best ? [best] : [];
}
