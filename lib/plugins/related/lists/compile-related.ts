import type { Admin, Resource } from "../../../engine/admin";
import type { Form } from "../../../engine/forms/form";
import type { Translatable } from "../../../engine/i18n/translatable";
import { limits } from "../../../engine/limits";
import type { Filter } from "../../../engine/lists/filters/filter";
import { modelOf, relationOf } from "../../../engine/model/lookup";
import type { Relation } from "../../../engine/model/metadata";
import { checkAmong, checkOptions } from "../../../engine/options/check-options";
import { Refusal } from "../../../engine/refusal";
import { attachForm } from "../attach/attach-form";
import { RELATED_OPTIONS, type RelatedOptions } from "./declaration";
import { addParentFilter } from "./parent-filter";

export interface Related {
  relation: Relation;
  label: Translatable;
  tab?: Translatable;
  isFirst?: boolean;
  /** The children's resource, with its list as the parent's page shows it. */
  children: Resource;
  /** Finds the same records in the children's own list. */
  filter: Filter;
  attach?: Form;
}

const USUAL_SIZE = 10;
/** Below a form there is less room than on a list's own page. */
const COLUMNS_BELOW_FORM = 5;

export function compileRelated(admin: Admin, parent: Resource, declared: string | RelatedOptions): Related {
  const options = typeof declared === "string" ? { relation: declared } : declared;
  checkOptions(options, RELATED_OPTIONS);
  const relation = relationOf(parent.model, options.relation);
  const { name, model, opposite } = relation;
  const resource = admin.resourceOf(modelOf(admin.schema, model));
  if (!relation.list || relation.links) throw new Refusal(`"${name}" must be a one-to-many relation.`);
  if (!resource) throw new Refusal(`To list "${name}", ${model} needs a resource with pages.`);
  const { label = parent.labelOf(name), tab, size = USUAL_SIZE } = options;
  if (!Number.isInteger(size) || size < 1 || size > limits.pageSize)
    throw new Refusal(`The size must be a number from 1 to ${limits.pageSize}.`);

  const { columns, filters } = resource.list;
  const names = columns.map((column) => column.name);
  for (const each of options.columns ?? []) checkAmong("columns", each, names);
  const shown =
    options.columns ??
    columns
      .filter(({ shown, paths }) => shown && paths[0]?.relations[0]?.name !== opposite)
      .slice(0, tab ? undefined : COLUMNS_BELOW_FORM)
      .map((column) => column.name);
  const list = {
    ...resource.list,
    columns: columns.map((column) => ({
      ...column,
      shown: shown.length > 0 ? shown.includes(column.name) : column.shown,
    })),
    filters: filters.filter(({ field, controls }) => field !== opposite && !controls.isUnlisted),
    views: [],
    size,
  };
  return {
    relation,
    label,
    tab,
    isFirst: options.first,
    children: { ...resource, list, tree: undefined },
    filter: addParentFilter(admin, resource, relationOf(resource.model, opposite)),
    attach: options.attach ? attachForm(admin, parent, relation) : undefined,
  };
}
