import { readable } from "../access/readable";
import { unrestricted } from "../access/rules";
import type { ModelConfig } from "../catalog";
import type { Context } from "../context";
import type { Draft } from "../drafts/draft";
import { groupBy } from "../group-by";
import { mapKeyColumns, keyOf } from "../model/keys";
import type { Model, Relation, Row } from "../model/metadata";
import { selectPaths } from "../model/paths";
import { lockName } from "../model/table";
import { titleOf, titleOrder } from "./titles";

export interface TreeNode {
  key: string;
  row: Row;
  title: string;
  /** From the root down to the parent. */
  ancestors: TreeNode[];
}

/** The whole tree by key, each parent followed by its children. A tree is taken to be small enough for that. */
export async function loadTree(
  context: Context,
  about: ModelConfig,
  relation: Relation,
  columns: string[] = [],
  orderBy = titleOrder(about),
): Promise<Map<string, TreeNode>> {
  const { model, title } = about;
  const rows = await readable(context, model).findMany({
    select: selectPaths([...model.key, ...relation.from, ...columns], title),
    orderBy,
  });
  const children = groupBy(rows, (row) => parentKey(model, relation, row));
  const nodes = new Map<string, TreeNode>();
  const visit = (row: Row, ancestors: TreeNode[]): void => {
    const node = { key: keyOf(model, row), row, title: titleOf(about, row, context.user), ancestors };
    if (nodes.has(node.key)) return;
    nodes.set(node.key, node);
    for (const child of children.get(node.key) ?? []) visit(child, [...ancestors, node]);
  };
  // After the roots come any records in a cycle that was made outside Staple, so that it can be fixed.
  for (const row of [...(children.get(null) ?? []), ...rows]) visit(row, []);
  return nodes;
}

export function pathOf({ ancestors, title }: TreeNode): string {
  return [...ancestors.map((ancestor) => ancestor.title), title].join(" › ");
}

function parentKey(model: Model, { from, to }: Relation, row: Row): string | null {
  const parent = mapKeyColumns(row, from, to);
  return parent && keyOf(model, parent);
}

/** The drafts that would end up below themselves. Call it inside the transaction that writes them. */
export async function findCycles(
  context: Context,
  about: ModelConfig,
  relation: Relation,
  drafts: Draft[],
): Promise<Draft[]> {
  const { model } = about;
  const parentOf = (row: Row): string | null => parentKey(model, relation, row);
  const moved = drafts.filter(
    ({ stored, values, removed }) => stored && !removed && parentOf(stored) !== parentOf(values),
  );
  if (moved.length === 0) return [];

  // Two moves that are each sound can make a cycle together, so they take turns.
  await lockName(context.db, `staple tree ${model.name}`);
  const stored = [
    ...(await loadTree(unrestricted(context, context.user.scope), about, relation)).values(),
  ].map(({ row }) => row);
  const parents = new Map(
    [...stored, ...moved.map(({ values }) => values)].map((row) => [keyOf(model, row), parentOf(row)]),
  );
  return moved.filter(({ values }) => {
    const above = new Set<string>();
    for (let key = parentOf(values); key !== null && !above.has(key); key = parents.get(key) ?? null)
      above.add(key);
    return above.has(keyOf(model, values));
  });
}
