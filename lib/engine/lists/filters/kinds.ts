import { whereExisting } from "../../access/rules";
import type { ModelConfig, Catalog } from "../../catalog";
import { compileField } from "../../fields/field";
import type { Translatable } from "../../i18n/translatable";
import { declaredWhere } from "../../model/declared-where";
import { isFreeText } from "../../model/exact-text";
import { named } from "../../model/lookup";
import type { Relation } from "../../model/metadata";
import { nest, nestIn, resolvePath, whereNotNull, whereNull } from "../../model/paths";
import { checkOptions } from "../../options/check-options";
import { OPTIONS } from "../../options/options";
import { fieldAt } from "../../records/field-at";
import { Refusal } from "../../refusal";
import { humanize } from "../../wording";
import { labelOfPath } from "../column";
import type { FilterOptions, OwnFilter } from "../declaration";
import { OWN_PARAMETERS } from "../list-state";
import { choiceFilter } from "./choice";
import { dateFilter } from "./date";
import { withEmpty } from "./empty";
import { anyOf, type Filter, type FilterKind } from "./filter";
import { numberFilter } from "./number";
import { relationFilter } from "./relation";
import { textFilter } from "./text";

/** The first kind that fits a column filters it. */
const KINDS = [choiceFilter, dateFilter, numberFilter, textFilter];

export function compileFilter(
  catalog: Catalog,
  about: ModelConfig,
  declared: string | FilterOptions,
): Filter {
  const options = typeof declared === "string" ? { field: declared } : declared;
  checkOptions(options, OPTIONS.filter);
  if ("choices" in options ? !options.name : !options.field)
    throw new Refusal("Give each filter a field, or a name with choices.");
  if ("choices" in options) return ownFilter(about, options);
  const { field, label } = options;
  const name = options.name ?? (OWN_PARAMETERS.includes(field) ? `by-${field}` : field);
  const relation = named(about.model.relations, field);
  if (relation && options.kind)
    throw new Refusal(`A kind of filter needs a column, and "${field}" is a relation.`);
  const filter = relation
    ? byRelation(catalog, about, relation, name, label)
    : byPath(catalog, about, name, options);
  return { ...filter, field, path: relation ? undefined : resolvePath(catalog.schema, about.model, field) };
}

function byPath(
  catalog: Catalog,
  about: ModelConfig,
  name: string,
  { field: pathName, label, presets, kind }: Exclude<FilterOptions, OwnFilter>,
): Filter {
  const path = resolvePath(catalog.schema, about.model, pathName);
  const field = fieldAt(catalog, path);
  const site = {
    catalog,
    about,
    name,
    path,
    field,
    presets,
    label: label ?? labelOfPath(catalog, about, path),
  };
  const chosen = kind ?? field.kind.filter;
  const kinds = chosen ? [kindOfPlugin(catalog, chosen)] : path.column.list ? [] : KINDS;
  const filter = kinds.map((each) => each(site)).find(Boolean);
  if (!filter)
    throw new Refusal(
      `There is no filter for "${pathName}", which is of type ${path.column.type}. Declare one with a name and choices.`,
    );
  if (!path.nullable || (path.column.list && !kind)) return filter;
  if (!isFreeText(path.column))
    return withEmpty(filter, (isEmpty) => (isEmpty ? whereNull(path) : whereNotNull(path)));
  // Text that another program stored as "" looks just as empty.
  const isFilled = [...(path.column.required ? [] : [null]), ""].map((empty) => ({
    [path.column.name]: { not: empty },
  }));
  const whereFilled = nestIn(path.relations, { AND: isFilled });
  // Across a relation, each side of an OR would be a join of its own.
  const whereEmpty =
    path.relations.length > 0 ? { NOT: whereFilled } : { OR: [whereNull(path), nest(path, "")] };
  return withEmpty(filter, (isEmpty) => (isEmpty ? whereEmpty : whereFilled));
}

function kindOfPlugin({ plugins }: Catalog, name: string): FilterKind {
  const kind = plugins.map(({ filters = {} }) => named(filters, name)).findLast(Boolean);
  if (kind) return kind;
  throw new Refusal(`No plugin has the kind of filter "${name}".`);
}

function byRelation(
  { schema }: Catalog,
  about: ModelConfig,
  relation: Relation,
  name: string,
  label?: Translatable,
): Filter {
  const target =
    (relation.holdsKey || relation.links) && compileField(schema, about.model, relation.name).target;
  if (!target) {
    throw new Refusal(
      `There is no filter for "${relation.name}", whose key is in ${relation.model}. Declare one with a name and choices.`,
    );
  }
  const filter = relationFilter(name, label ?? about.labelOf(relation.name), relation, target);
  if (relation.list)
    return withEmpty(filter, (isEmpty, context) => ({
      [relation.name]: { [isEmpty ? "none" : "some"]: whereExisting(context, target.model) ?? {} },
    }));
  const key = relation.from.find((column) => !about.model.columns[column]?.required);
  return key ? withEmpty(filter, (isEmpty) => ({ [key]: isEmpty ? null : { not: null } })) : filter;
}

function ownFilter({ model }: ModelConfig, { name, label = humanize(name), choices }: OwnFilter): Filter {
  const empty = Object.keys(choices).find((value) => !choices[value]?.where);
  if (empty) throw new Refusal(`Give the choice "${empty}" of the filter "${name}" a where.`);
  const offered = Object.entries(choices).map(([value, choice]) => ({
    value,
    label: choice.label ?? humanize(value),
  }));
  return anyOf(name, label, offered, (value, { user }) => {
    const where = choices[value]?.where ?? {};
    const source = { name: `The choice "${value}" of the filter "${name}"`, model, userId: user.id };
    return declaredWhere(typeof where === "function" ? where({ user }) : where, source);
  });
}
