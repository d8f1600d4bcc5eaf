import { isFieldHidden, isFieldOpen, pathReach, relationReach, sectionAccess } from "../access/fields";
import { ADMINISTRATOR, may } from "../access/rules";
import type { Resource } from "../admin";
import type { Actor } from "../context";
import { draftOf } from "../drafts/draft";
import { named } from "../model/lookup";
import type { ListColumn } from "./column";
import type { Filter } from "./filters/filter";
import type { List } from "./list";
import { readListState, unknownParameter } from "./list-state";

/** A page and its parts each ask for the list. A request has one actor, so this lasts no longer than the request. */
const listsOfActors = new WeakMap<Actor, WeakMap<Resource, List>>();

/** The list without what this user may not see or do. To the rest of the engine, that was never declared. */
export function listFor(actor: Actor, resource: Resource): List {
  const lists = listsOfActors.get(actor) ?? new WeakMap<Resource, List>();
  const list = lists.get(resource) ?? narrowList(actor, resource);
  listsOfActors.set(actor, lists.set(resource, list));
  return list;
}

function narrowList(actor: Actor, resource: Resource): List {
  const { model, form } = resource;
  const list = actor.admin.plugins.reduce(
    (extended, plugin) => plugin.extendList?.(extended, actor, resource) ?? extended,
    resource.list,
  );
  const mayUpdate = may(actor, model, "update");
  const isShown = ({ paths, many }: ListColumn): boolean =>
    paths.every((path) => pathReach(actor, path) !== "none") &&
    !(many && relationReach(actor, model, many) === "none");
  const isEditable = ({ field, section: name }: NonNullable<ListColumn["edit"]>): boolean =>
    mayUpdate &&
    isFieldOpen(actor, model, field) &&
    !isFieldHidden(actor, model, field) &&
    form.sections.some(
      (section) => section.name === name && sectionAccess(actor, section, draftOf(model, null)) === "write",
    );
  // Sorting or filtering by a hidden value would reveal something about it.
  const isUsable = ({ field, path }: Filter): boolean => {
    const relation = field === undefined ? undefined : named(model.relations, field);
    return relation
      ? relationReach(actor, model, relation) !== "none"
      : !path || pathReach(actor, path) === "all";
  };

  const allowed = (columns: ListColumn[] = []): ListColumn[] =>
    columns.filter(isShown).map((column) => ({
      ...column,
      sortBy: column.sortBy && pathReach(actor, column.sortBy.path) === "all" ? column.sortBy : undefined,
      edit: column.edit && isEditable(column.edit) ? column.edit : undefined,
    }));
  // With roles of its own, an action may be one that changes nothing, such as printing.
  const actions = Object.entries(list.actions).filter(
    ([, { roles, isForSelection }]) =>
      (mayUpdate || (roles && !isForSelection)) &&
      (!roles || [ADMINISTRATOR, ...roles].includes(actor.user.role)),
  );
  const own = {
    ...list,
    columns: allowed(list.columns),
    moreColumns: list.moreColumns && ((names?: string[]) => allowed(list.moreColumns?.(names))),
    filters: list.filters.filter(isUsable),
    sort: list.sort.filter(({ path }) => pathReach(actor, path) === "all"),
    marks: list.marks.filter(({ paths }) => paths.every((path) => pathReach(actor, path) === "all")),
    actions: Object.fromEntries(actions),
    deletable: may(actor, model, "delete"),
    pageActions: Object.fromEntries(
      Object.entries(list.pageActions).filter(([, { rights }]) =>
        rights.every((right) => may(actor, model, right)),
      ),
    ),
  };
  return actor.user.role === ADMINISTRATOR
    ? own
    : { ...own, views: list.views.filter(({ query }) => isWhole(own, new URLSearchParams(query))) };
}

/** Whether the list can apply all of a query. */
export function isWhole(list: List, query: URLSearchParams): boolean {
  return unknownParameter(list, query) === undefined && readListState(list, query).notices.length === 0;
}
