import { isFieldOpen, pathReach } from "../../engine/access/fields";
import { keysMatching } from "../../engine/access/records";
import { may, whereGranted } from "../../engine/access/rules";
import type { Resource } from "../../engine/admin";
import type { Actor, Context } from "../../engine/context";
import type { List } from "../../engine/lists/list";
import type { ListQuery } from "../../engine/lists/list-query";
import { writeListState } from "../../engine/lists/list-state";
import type { Page } from "../../engine/lists/load-page";
import { encodeKey, keyOf } from "../../engine/model/keys";
import type { Model, Row } from "../../engine/model/metadata";
import { type Position, positionOf, siblingOrder } from "./position";
import type { MovesView } from "./view";

export function withMoves(list: List, actor: Actor, resource: Resource): List {
  const position = positionOf(actor.admin, resource);
  if (!position) return list;
  const { path, within } = position;
  const hasSort = resource.declaration.list?.sort !== undefined;
  const byPosition = [...(resource.tree ? [] : within), path].map((each) => ({
    path: each,
    descending: false,
  }));
  const sorted = { ...list, sort: hasSort ? list.sort : byPosition, sortsTree: true };
  if (!mayMove(actor, position)) return sorted;
  return {
    ...sorted,
    needs: [...(list.needs ?? []), path, ...within],
    async viewRows(context, given, query, columns) {
      const { table, page } = await list.viewRows(context, given, query, columns);
      const moves = table.layout ? undefined : await viewMoves(context, given, position, query, page);
      return { page, table: moves ? { ...table, layout: "reorder", moves } : table };
    },
  };
}

export function mayMove(actor: Actor, { path, within }: Position): boolean {
  const { model, name } = path;
  return (
    may(actor, model, "update") &&
    isFieldOpen(actor, model, { name, columns: [name] }) &&
    [path, ...within].every((each) => pathReach(actor, each) === "all")
  );
}

/** Returns whether this user may change one of these rows. */
export async function changeable(
  context: Context,
  model: Model,
  rows: Row[],
): Promise<(row: Row) => boolean> {
  const rule = rows.length > 0 && whereGranted(context, model, "update");
  const keys = rule && (await keysMatching(context, model, rows, rule));
  return (row) => !keys || keys.has(keyOf(model, row));
}

async function viewMoves(
  context: Context,
  { model, tree }: Resource,
  position: Position,
  { order, state, isNarrowed }: ListQuery,
  { rows, previous, next }: Page,
): Promise<MovesView | undefined> {
  const ofSiblings = siblingOrder(position, order);
  if (!ofSiblings || (rows.length < 2 && !previous && !next)) return undefined;
  const parents = rows.map((row) =>
    encodeKey(
      position.within.map(({ name }) => name),
      row,
    ),
  );
  const families = parents.map((parent) => parents.indexOf(parent));
  // In a list that mixes the children of several parents, a move would seem to skip rows.
  const isTree = tree && !isNarrowed && state.sort.length === 0;
  if (!isTree && ofSiblings.length === order.length && families.some(Boolean)) return undefined;

  const mayChange = await changeable(context, model, rows);
  const entries = rows.map((row, index) => [
    keyOf(model, row),
    {
      family: families[index],
      position: String(row[position.path.name] ?? ""),
      ...(!mayChange(row) && { isFixed: true }),
    },
  ]);
  return {
    rows: Object.fromEntries(entries),
    // Any family of a tree may go on, past the children of a sibling.
    goesOn: {
      before: previous ? (isTree ? families : families.slice(0, 1)) : [],
      after: next ? (isTree ? families : families.slice(-1)) : [],
    },
    query: writeListState({ ...state, usualSize: undefined }).toString(),
  };
}
