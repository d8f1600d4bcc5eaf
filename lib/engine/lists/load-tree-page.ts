import { readable } from "../access/readable";
import type { ModelConfig } from "../catalog";
import type { Context } from "../context";
import { keyOf, whereAny } from "../model/keys";
import type { Row } from "../model/metadata";
import { type Path, selectPaths } from "../model/paths";
import { loadTree, pathOf, type TreeNode } from "../records/tree";
import { orderByOf } from "./keyset";
import type { ListQuery } from "./list-query";
import { loadPage, type Page } from "./load-page";

/** The whole list is shown as its tree. Once searched, filtered or sorted, it is flat and each row has its path. */
export async function loadTreePage(
  context: Context,
  about: ModelConfig,
  query: ListQuery,
  paths: Path[],
): Promise<Page> {
  const orderBy = query.list.sortsTree ? orderByOf(query.order) : undefined;
  const tree = about.tree
    ? await loadTree(context, about, about.tree, [], orderBy)
    : new Map<string, TreeNode>();
  const isFlat = query.isNarrowed || query.state.sort.length > 0;
  const page = isFlat
    ? await loadPage(context, about, query, paths)
    : await pageOfTree(context, about, query, paths, [...tree.values()]);
  const places = page.rows.map((row) => {
    const ancestors = tree.get(keyOf(about.model, row))?.ancestors ?? [];
    const parent = ancestors.at(-1);
    return { depth: isFlat ? 0 : ancestors.length, above: parent ? pathOf(parent) : "" };
  });
  return { ...page, places };
}

/** Here a cursor is a record's key. One that is not in the tree leads to the first page, or back to the last. */
async function pageOfTree(
  context: Context,
  { model }: ModelConfig,
  query: ListQuery,
  paths: Path[],
  nodes: TreeNode[],
): Promise<Page> {
  const { cursor, size } = query.state;
  const at = nodes.findIndex(({ key }) => key === cursor?.text);
  const isBackwards = cursor?.side === "before" ? at !== 0 : at === nodes.length - 1;
  const end = cursor?.side === "before" && at > 0 ? at : nodes.length;
  const start = isBackwards ? Math.max(0, end - size) : cursor?.side === "after" ? at + 1 : 0;
  const shown = nodes.slice(start, isBackwards ? end : start + size);

  const keys = shown.map(({ row }) => row);
  const where = { AND: [query.where, whereAny(model.key, keys)] };
  const found = await readable(context, model).findMany({ where, select: selectPaths(model.key, paths) });
  const rows = new Map(found.map((row) => [keyOf(model, row), row]));
  return {
    rows: shown.flatMap<Row>(({ key }) => rows.get(key) ?? []),
    previous: start > 0 ? (shown[0]?.key ?? null) : null,
    next: start + shown.length < nodes.length ? (shown.at(-1)?.key ?? null) : null,
  };
}
