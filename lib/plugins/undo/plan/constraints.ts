// What goes back must find its parents, and its unique values free. Each task waits for those that see to that.
import { groupBy, inChunks } from "../../../engine/group-by";
import { draftOf } from "../../../engine/drafts/draft";
import { decodeKey, keyOf, mapKeyColumns, whereAny } from "../../../engine/model/keys";
import { modelOf, relationOf } from "../../../engine/model/lookup";
import type { Model, Row } from "../../../engine/model/metadata";
import { selectPaths } from "../../../engine/model/paths";
import { table } from "../../../engine/model/table";
import { findCycles } from "../../../engine/records/tree";
import { uniqueText } from "../../../engine/writes/find-duplicates";
import { KEYS_AT_ONCE } from "./load-present";
import type { Arrival, Restores } from "./plan-restores";
import type { Planning, Task } from "./tasks";
import { nameOf } from "./touched";

/** A row as a task leaves it. Without `names`, the task writes all of its columns. */
interface Write extends Arrival {
  names?: string[];
}

function writesOf(tasks: Task[], { arrivals }: Restores): Write[] {
  const updates = tasks.flatMap((task) => {
    const { record, values, names } = task;
    return values ? { task, model: record.model, names, row: { ...record.row, ...values } } : [];
  });
  return [...arrivals, ...updates].filter(({ task }) => !task.kept);
}

const sets = ({ names }: Write, columns: string[]): boolean =>
  names?.some((name) => columns.includes(name)) ?? true;

/** The stored rows that equal one of `wanted` in these columns, whoever may read them. */
async function findStored(
  { admin, db }: Planning,
  model: Model,
  columns: string[],
  wanted: Row[],
): Promise<Map<string, Row>> {
  const { softDelete } = admin.about(model);
  const select = selectPaths([...model.key, ...columns, ...(softDelete ? [softDelete.name] : [])]);
  const distinct = new Map(wanted.map((row) => [uniqueText(model, columns, row), row]));
  const found = new Map<string, Row>();
  for (const chunk of inChunks([...distinct.values()], KEYS_AT_ONCE))
    for (const row of await table(db, model.name).findMany({ where: whereAny(columns, chunk), select }))
      found.set(uniqueText(model, columns, row), row);
  return found;
}

interface Reference {
  task: Task;
  model: Model;
  columns: string[];
  row: Row;
}

export async function checkParents(context: Planning, tasks: Task[], restores: Restores): Promise<void> {
  const writes = writesOf(tasks, restores);
  const references = [
    ...writes.flatMap((write) => parentsOf(context, write)),
    ...tasks.flatMap((task) => peerOf(context, task)),
  ];
  for (const group of groupBy(
    references,
    ({ model, columns }) => `${model.name} ${columns.join()}`,
  ).values()) {
    const { model, columns } = group[0] as Reference;
    const { softDelete } = context.admin.about(model);
    const textOf = (row: Row): string => uniqueText(model, columns, row);
    const stored = await findStored(
      context,
      model,
      columns,
      group.map(({ row }) => row),
    );
    const coming = new Map(
      writes
        .filter((write) => write.model === model && sets(write, columns))
        .map(({ row, task }) => [textOf(row), task]),
    );
    for (const { task, row } of group) {
      const parent = stored.get(textOf(row));
      const bringing =
        coming.get(textOf(row)) ??
        (parent && restores.bringing.get(nameOf(model.name, keyOf(model, parent))));
      // A restored record may go on referring to a parent that is marked as deleted.
      const isThere = parent && (task.kind === "restore" || !(softDelete && parent[softDelete.name]));
      if (bringing && bringing !== task) task.after.push({ task: bringing, why: "missing", model });
      else if (!bringing && !isThere) task.kept ??= { why: "missing", model };
    }
  }
}

function parentsOf({ admin }: Planning, write: Write): Reference[] {
  return Object.values(write.model.relations).flatMap(({ holdsKey, from, to, model }) => {
    const row = holdsKey && sets(write, from) && mapKeyColumns(write.row, from, to);
    return row ? { task: write.task, model: modelOf(admin.schema, model), columns: to, row } : [];
  });
}

function peerOf({ admin }: Planning, task: Task): Reference[] {
  if (!task.link?.isAdded || task.kept) return [];
  const model = modelOf(admin.schema, relationOf(task.record.model, task.names[0] ?? "").model);
  const row = decodeKey(model, task.link.key);
  if (!row) task.kept = { why: "lost" };
  return row ? [{ task, model, columns: model.key, row }] : [];
}

export async function checkUniques(context: Planning, tasks: Task[], restores: Restores): Promise<void> {
  for (const [model, writes] of groupBy(writesOf(tasks, restores), (write) => write.model)) {
    const { softDelete } = context.admin.about(model);
    for (const columns of model.uniques) {
      const claims = writes.filter((write) => sets(write, columns) && mapKeyColumns(write.row, columns));
      const holders = await findStored(
        context,
        model,
        columns,
        claims.map(({ row }) => row),
      );
      const claimed = new Set<string>();
      for (const { task, row } of claims) {
        const text = uniqueText(model, columns, row);
        const holder = holders.get(text);
        const record = holder && context.touched.get(nameOf(model.name, keyOf(model, holder)));
        // A record that is only marked as deleted keeps its values.
        const freeing = (record && context.tasks.get(record))?.find(({ kind, names }) =>
          kind === "remove" ? !softDelete : names.some((name) => columns.includes(name)),
        );
        // Of a record that was changed and then deleted, the restore and the update each claim a value.
        const isTwice = task.record.row && claimed.size === claimed.add(text).size;
        if (isTwice ?? false) task.kept ??= { why: "taken", model };
        else if (freeing && freeing !== task) task.after.push({ task: freeing, why: "taken", model });
        else if (holder && !freeing) task.kept ??= { why: "taken", model };
      }
    }
  }
}

/** Keeps the moves that would put a record of a tree below itself. Returns whether there were any. */
export async function keepCycles(context: Planning, tasks: Task[], restores: Restores): Promise<boolean> {
  const cyclic: Task[] = [];
  for (const [model, writes] of groupBy(writesOf(tasks, restores), (write) => write.model)) {
    const about = context.admin.about(model);
    const { tree } = about;
    if (!tree) continue;
    // A restored record counts as moving from the root to its parent.
    const atRoot = Object.fromEntries(tree.from.map((name) => [name, null]));
    const moves = new Map(
      writes
        .filter((write) => sets(write, tree.from) && mapKeyColumns(write.row, model.key))
        .map(({ task, row, names }) => [
          { ...draftOf(model, (names && task.record.row) ?? { ...row, ...atRoot }), values: row },
          task,
        ]),
    );
    for (const draft of await findCycles(context, about, tree, [...moves.keys()])) {
      const task = moves.get(draft);
      if (task?.kind === "update") cyclic.push(task);
    }
  }
  for (const task of cyclic) task.kept = { why: "cycle" };
  return cyclic.length > 0;
}
