// The columns that a list offers beside its declared ones. The core takes out those that a user may not see.
import { isShowable } from "../../engine/access/showable";
import type { Admin, Resource } from "../../engine/admin";
import type { Form } from "../../engine/forms/form";
import { asLabel, labelOfPart, msg } from "../../engine/i18n/translatable";
import { compileColumn, type ListColumn } from "../../engine/lists/column";
import { modelOf, named } from "../../engine/model/lookup";
import { Refusal } from "../../engine/refusal";
import { keyColumns } from "./json-keys";
import { offeredNames } from "./offered-names";

// Other plugins make copies of a resource, with another list and the same form.
const known = new WeakMap<Form, ListColumn[]>();

export function moreColumnsOf(admin: Admin, resource: Resource): ListColumn[] {
  const columns =
    known.get(resource.form) ?? compileAll(admin, admin.resources.get(resource.name) ?? resource);
  known.set(resource.form, columns);
  return columns;
}

function compileAll(admin: Admin, resource: Resource): ListColumn[] {
  const given = resource.declaration.list?.moreColumns;
  if (given && !Array.isArray(given)) throw new Refusal("Give the names of fields, or false.");
  const names = given === false ? [] : (given ?? offeredNames(admin, resource));
  const columns: ListColumn[] = [];
  for (const column of names.flatMap((name) => compile(admin, resource, name))) {
    if (!column.counts && !column.paths.every((path) => isShowable(admin, path))) {
      if (given) throw new Refusal(`"${column.name}" is secret or hidden. Remove it.`);
    } else if (![...resource.list.columns, ...columns].some((other) => isSame(other, column))) {
      columns.push({ ...column, shown: false, isAdded: true });
    }
  }
  for (const column of columns)
    for (const plugin of admin.plugins) plugin.adaptColumn?.(column, resource, admin);
  return columns;
}

function compile(admin: Admin, resource: Resource, name: string): ListColumn[] {
  const relation = named(resource.model.relations, name);
  if (relation?.list && !relation.links) {
    const column = compileColumn(admin, resource, resource.form, { count: name });
    return [{ ...column, label: msg("{label} (count)", { label: asLabel(column.label) }) }];
  }
  const column = compileColumn(admin, resource, resource.form, name);
  const { type, list } = column.sortBy?.path.column ?? {};
  // A page starts after the sorted values of a row, and these cannot be compared.
  const sortBy = list || type === "Json" ? undefined : column.sortBy;
  const [path] = column.paths;
  const parent = relation ? undefined : path?.relations.at(-1);
  if (!path || !parent) return keyColumns(admin, column) ?? [{ ...column, sortBy }];

  // With the declared labels of both, which the application has translated.
  const holder = admin.about(modelOf(admin.schema, path.relations.at(-2)?.model ?? resource.model.name));
  const label = admin.about(path.model).labelOf(path.column.name);
  return (keyColumns(admin, column) ?? [{ ...column, sortBy, label }]).map((each) => ({
    ...each,
    label: labelOfPart(holder.labelOf(parent.name), each.label),
  }));
}

/** "customer" and "customer.name" show the same, and a declared column may have any name. */
function isSame(one: ListColumn, other: ListColumn): boolean {
  if (one.name === other.name) return true;
  if (one.many) return one.many === other.many && Boolean(one.counts) === Boolean(other.counts);
  const isPlain = ({ source }: ListColumn): boolean => source !== undefined && !source.field.jsonPath;
  return isPlain(one) && isPlain(other) && one.paths[0]?.name === other.paths[0]?.name;
}
