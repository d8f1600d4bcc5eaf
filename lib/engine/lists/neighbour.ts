import { readable } from "../access/readable";
import type { Resource } from "../admin";
import type { Context } from "../context";
import { decodeKey, keyOf } from "../model/keys";
import { readPath, selectPaths } from "../model/paths";
import { refuseMissing } from "../records/find-records";
import { loadTree } from "../records/tree";
import { findAfter, orderByOf, reversed } from "./keyset";
import { listQuery } from "./list-query";

/** The key of the record beside this one in a list, even if an edit has taken this one out of it. */
export async function findNeighbour(
  context: Context,
  resource: Resource,
  searchParams: URLSearchParams,
  key: string,
  side: "previous" | "next",
): Promise<string | null> {
  const { model, tree } = resource;
  const { list, where, order, isNarrowed, state } = await listQuery(context, resource, searchParams);
  if (tree && !isNarrowed && state.sort.length === 0) {
    const orderBy = list.sortsTree ? orderByOf(order) : undefined;
    const keys = [...(await loadTree(context, resource, tree, [], orderBy)).keys()];
    return keys.includes(key)
      ? (keys[keys.indexOf(key) + (side === "next" ? 1 : -1)] ?? null)
      : refuseMissing(context, model);
  }

  const wanted = decodeKey(model, key);
  const select = selectPaths(
    [],
    order.map(({ path }) => path),
  );
  const [row] = wanted ? await readable(context, model).findMany({ where: wanted, select }) : [];
  if (!row) refuseMissing(context, model);
  const [neighbour] = await findAfter(context, model, {
    where,
    select: selectPaths(model.key),
    order: side === "next" ? order : reversed(order),
    after: order.map(({ path }) => readPath(row, path)),
    take: 1,
  });
  return neighbour ? keyOf(model, neighbour) : null;
}
