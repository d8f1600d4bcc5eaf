// Which column holds a list's order, and which records are numbered together.
import type { Admin, Resource } from "../../engine/admin";
import type { Form, Section } from "../../engine/forms/form";
import type { SortKey } from "../../engine/lists/keyset";
import { columnOf, named } from "../../engine/model/lookup";
import type { Column, Model } from "../../engine/model/metadata";
import { type Path, resolvePath } from "../../engine/model/paths";
import { isNamedLikePosition } from "../../engine/model/position-names";
import { checkOptions } from "../../engine/options/check-options";
import { Refusal } from "../../engine/refusal";
import type {} from "../related";

export interface PositionOptions<Name = string, Within = string> {
  field: Name;
  within?: Within | Within[];
}

export interface Position {
  path: Path;
  /** Records with the same values in these columns are siblings, and a record moves only among its siblings. */
  within: Path[];
  /** If siblings cannot share a position: the other columns of that unique constraint. */
  uniqueWith?: string[];
}

// A related list has a copy of its resource, with the same form.
const known = new WeakMap<Form, Position | null>();

export function positionOf(admin: Admin, resource: Resource): Position | null {
  if (!known.has(resource.form)) known.set(resource.form, compile(admin, resource));
  return known.get(resource.form) ?? null;
}

function compile(admin: Admin, resource: Resource): Position | null {
  const { model, declaration } = resource;
  const given = declaration.list?.position ?? guessColumn(resource);
  if (!given) return null;
  const options = typeof given === "string" ? { field: given } : given;
  checkOptions(options, { field: "text", within: "any" });
  const column = columnOf(model, options.field);
  if (!canHoldPosition(model, column))
    throw new Refusal(`"${column.name}" must be an Int that is no part of a key.`);

  const uniqueWith = model.uniques
    .find((unique) => unique.includes(column.name))
    ?.filter((name) => name !== column.name);
  const names =
    options.within === undefined
      ? (uniqueWith ?? guessParent(admin, resource, column))
      : [options.within].flat().flatMap((name) => columnsOf(model, name));
  // A user sees only one scope, so that needs no mention.
  const stamped = admin.scopes?.stamped(model) ?? [];
  const pathTo = (name: string): Path => resolvePath(admin.schema, model, name);
  const within = names.filter((name) => !stamped.includes(name)).map(pathTo);
  return { path: pathTo(column.name), within, uniqueWith };
}

function columnsOf(model: Model, name: string): string[] {
  const relation = named(model.relations, name);
  if (relation && !relation.holdsKey) throw new Refusal(`"${name}" must be a parent, or a column.`);
  return relation?.from ?? [name];
}

function canHoldPosition(model: Model, { name, type, list }: Column): boolean {
  const isReference = Object.values(model.relations).some(({ from }) => from.includes(name));
  return type === "Int" && !list && !model.key.includes(name) && !isReference;
}

function guessColumn({ model, declaration, list, fields }: Resource): string | undefined {
  const sorted = declaration.list?.sort === undefined ? [] : list.sort;
  return sorted.find(
    ({ path: { name, column, relations } }) =>
      relations.length === 0 &&
      isNamedLikePosition(name) &&
      canHoldPosition(model, column) &&
      !fields[name]?.readOnly,
  )?.path.name;
}

function guessParent(admin: Admin, { model, tree, list }: Resource, column: Column): string[] {
  if (tree) return tree.from;
  const sortedAt = list.sort.findIndex(({ path }) => path.name === column.name);
  if (sortedAt > 0) return list.sort.slice(0, sortedAt).flatMap(({ path }) => columnsBehind(path));

  const resources = [...admin.resources.values()];
  const rows = resources
    .flatMap(({ form }) => allSections(form.sections))
    .find((section) => section.model === model && section.position === column.name);
  if (rows?.relation) return rows.relation.to;
  const listing = resources.flatMap((parent) =>
    (parent.declaration.related ?? [])
      .flatMap((each) => named(parent.model.relations, typeof each === "string" ? each : each.relation) ?? [])
      .filter(
        (relation) => relation.model === model.name && named(model.relations, relation.opposite)?.required,
      ),
  );
  return listing.length === 1 ? (listing[0]?.to ?? []) : [];
}

function allSections(sections: Section[]): Section[] {
  return sections.flatMap((section) => [section, ...allSections(section.sections)]);
}

/** The record's own columns that decide a path's value. */
function columnsBehind({ relations: [relation], name }: Path): string[] {
  return relation ? relation.from : [name];
}

/** The part of an order that sorts siblings, or null if that does not start with their position. */
export function siblingOrder({ path, within }: Position, order: SortKey[]): SortKey[] | null {
  const at = order.findIndex((key) => key.path.name === path.name);
  const isShared = (name: string): boolean => within.some((each) => each.name === name);
  const isFirst = order.slice(0, at).every((key) => columnsBehind(key.path).every(isShared));
  return at >= 0 && isFirst ? order.slice(at) : null;
}
