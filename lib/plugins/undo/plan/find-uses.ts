// A record can go to the trash only once nothing refers to it but what goes with it.
import { groupBy, inChunks } from "../../../engine/group-by";
import { sqlNumberedRecords } from "../../../engine/model/json-rows";
import { encodeKey, keyOf, mapKeyColumns, whereAny } from "../../../engine/model/keys";
import { modelOf } from "../../../engine/model/lookup";
import type { Model, Relation, Row } from "../../../engine/model/metadata";
import { selectPaths } from "../../../engine/model/paths";
import { runSql, sqlColumn, sqlRows, sqlTable, table } from "../../../engine/model/table";
import { describeUnknownRows } from "../../../engine/trash/delete-rules";
import { type Entry, editsAround } from "../edits";
import { stillStanding } from "../ids";
import { isInForm } from "../rights";
import { KEYS_AT_ONCE, unwrittenSince } from "./load-present";
import type { Planning, Task } from "./tasks";
import { nameOf } from "./touched";

/** A row that a removal takes away: the task's own, or one that the database deletes with that. */
interface Going {
  task: Task;
  row: Row;
}

export async function findUses(context: Planning, removals: Task[]): Promise<void> {
  const seen = new Set<string>();
  for (const [model, tasks] of groupBy(removals, ({ record }) => record.model)) {
    const going = tasks.flatMap((task) =>
      task.record.row && !task.kept ? { task, row: task.record.row } : [],
    );
    await follow(context, model, going, seen);
  }
}

async function follow(context: Planning, model: Model, all: Going[], seen: Set<string>): Promise<void> {
  for (const going of inChunks(all, KEYS_AT_ONCE)) {
    await checkUnknownTables(context, model, going);
    for (const relation of context.rules.dependantsOf(model)) {
      if (relation.links) await checkLinks(context, model, relation, going);
      else {
        const child = modelOf(context.admin.schema, relation.model);
        const strangers = await checkChildren(context, relation, child, going);
        const along = await checkStrangers(context, relation, child, strangers);
        const unseen = along.filter(
          ({ row }) => seen.size < seen.add(nameOf(child.name, keyOf(child, row))).size,
        );
        await follow(context, child, unseen, seen);
      }
    }
  }
}

/** The trash could not keep rows of a table that the schema lacks. Halving finds the records that have some. */
async function checkUnknownTables(context: Planning, model: Model, going: Going[]): Promise<void> {
  const keys = context.rules.unknownKeysTo(model);
  if (keys.length === 0 || context.admin.about(model).softDelete) return;
  const rows = sqlRows(
    model,
    model.key,
    going.map(({ row }) => row),
  );
  if ((await describeUnknownRows(context, model, keys, rows)).length === 0) return;
  if (going.length === 1 || keys.some(({ isReadable }) => !isReadable))
    for (const { task } of going) task.kept ??= { why: "used" };
  else
    for (const half of inChunks(going, Math.ceil(going.length / 2)))
      await checkUnknownTables(context, model, half);
}

const isOnlyMarked = ({ admin }: Planning, { record }: Task): boolean =>
  Boolean(admin.about(record.model).softDelete);

/** While a record was only marked as deleted, all that referred to it went on doing so. */
const keepsOldUses = (context: Planning, task: Task): boolean =>
  task.record.origin === "RESTORED" && isOnlyMarked(context, task);

const restricts = ({ onDelete }: Relation): boolean => onDelete !== "Cascade" && !onDelete.startsWith("Set");

/** Makes each removal wait for the tasks of its children. Returns the children that have none. */
async function checkChildren(
  context: Planning,
  relation: Relation,
  model: Model,
  going: Going[],
): Promise<Going[]> {
  const { from, to } = relation;
  const { softDelete } = context.admin.about(model);
  const parents = new Map(going.map(({ task, row }) => [encodeKey(from, row), task]));
  const rows = await table(context.db, model.name).findMany({
    where: whereAny(
      to,
      going.flatMap<Row>(({ row }) => mapKeyColumns(row, from, to) ?? []),
    ),
    select: selectPaths([...model.key, ...to, ...(softDelete ? [softDelete.name] : [])]),
  });
  return rows.flatMap((row) => {
    // A column that ignores case may spell the reference differently from the parent.
    const task = parents.get(encodeKey(to, row)) ?? findIgnoringCase(parents, encodeKey(to, row));
    if (!task) return [];
    const record = context.touched.get(nameOf(model.name, keyOf(model, row)));
    const tasks = (record && context.tasks.get(record)) ?? [];
    const freeing = tasks.find(
      ({ kind, names }) => kind === "remove" || names.some((name) => to.includes(name)),
    );
    const isMarked = isOnlyMarked(context, task);
    if (!freeing)
      return isMarked && (record?.origin ?? (softDelete && row[softDelete.name])) ? [] : { task, row };

    if (freeing.kind === "remove" && softDelete && !isMarked && restricts(relation))
      task.kept ??= { why: "used", model };
    if (freeing !== task) task.after.push({ task: freeing, why: "used", model });
    if (
      freeing.kind === "remove" &&
      relation.onDelete === "Cascade" &&
      !isMarked &&
      !context.admin.resourceOf(model)
    )
      (freeing.goesWith ??= []).push(task);
    return [];
  });
}

function findIgnoringCase(parents: Map<string, Task>, key: string): Task | undefined {
  return [...parents].find(([each]) => each.toLowerCase() === key.toLowerCase())?.[1];
}

/**
 * A child that the history of the operation lacks is a use, unless the operation wrote it all the same: a hook did so
 * with `db`, or it came back from the trash with its parent. Returns those that are deleted with their parent.
 */
async function checkStrangers(
  context: Planning,
  relation: Relation,
  model: Model,
  all: Going[],
): Promise<Going[]> {
  const strangers = all.filter(({ task }) => !task.kept);
  const unwritten = await unwrittenSince(
    context,
    model,
    strangers.map(({ row }) => row),
  );
  const others = strangers.filter(({ row }) => !unwritten.has(row));
  const later = await laterEdits(
    context,
    model,
    others.map(({ row }) => keyOf(model, row)),
  );
  for (const { task, row } of others) {
    const edits = later.get(keyOf(model, row));
    const edit = edits && stillStanding(edits)[0];
    if (edits ? edit : !keepsOldUses(context, task)) task.kept ??= { why: "used", model, edit };
  }
  const own = strangers.filter(({ task }) => !task.kept && !isOnlyMarked(context, task));
  if (restricts(relation)) for (const { task } of own) task.kept ??= { why: "used", model };
  if (relation.onDelete !== "Cascade" || own.length === 0) return [];
  // Their own children may refer to any of their columns.
  const tasks = new Map(own.map(({ task, row }) => [keyOf(model, row), task]));
  const referred = context.rules.dependantsOf(model).flatMap(({ from }) => from);
  if (referred.every((name) => model.key.includes(name))) return own;
  const rows = await table(context.db, model.name).findMany({
    where: whereAny(
      model.key,
      own.map(({ row }) => row),
    ),
    select: selectPaths([...model.key, ...referred]),
  });
  return rows.map((row) => ({ row, task: tasks.get(keyOf(model, row)) as Task }));
}

async function laterEdits(context: Planning, model: Model, keys: string[]): Promise<Map<string, Entry[]>> {
  const names = keys.map((key) => ({ model: model.name, key }));
  return groupBy(await editsAround(context, context.first, names), ({ key }) => key);
}

/** A ticket's links to its tags go with it. To the tags, the same links are uses. */
async function checkLinks(
  context: Planning,
  owner: Model,
  relation: Relation,
  going: Going[],
): Promise<void> {
  const { links, name, opposite } = relation;
  if (!links) return;
  const model = modelOf(context.admin.schema, relation.model);
  const found = await runSql(
    context.db,
    `SELECT element.number::int AS number, link."${links.own === "A" ? "B" : "A"}"::text AS peer, link.xmin::text AS xid
     FROM ${sqlNumberedRecords(owner)}
     JOIN ${sqlTable(links)} link ON link."${links.own}" = record.${sqlColumn(owner, owner.key[0] ?? "")}`,
    sqlRows(
      owner,
      owner.key,
      going.map(({ row }) => row),
    ),
  );
  const isPeersField = isInForm(context, model, opposite) && !isInForm(context, owner, name);
  const users = new Map<Task, string>();
  for (const { number, peer, xid } of found) {
    const { task, row } = going[Number(number) - 1] as Going;
    const key = encodeKey(["peer"], { peer });
    if (row === task.record.row && task.record.links.get(name)?.get(key)) continue;
    const record = context.touched.get(nameOf(model.name, key));
    const freeing = (record && context.tasks.get(record))?.find(
      ({ kind, names, link }) =>
        kind === "remove" || (names[0] === opposite && link?.key === task.record.key),
    );
    const isOwn = context.xids.has(String(xid));
    const cameBackWithIt = task.record.origin === "RESTORED" && !isPeersField && freeing?.kind === "remove";
    if (freeing && !cameBackWithIt) task.after.push({ task: freeing, why: "used", model });
    else if (!freeing && !isOwn && !keepsOldUses(context, task)) users.set(task, key);
  }
  const later = await laterEdits(context, model, [...users.values()]);
  for (const [task, key] of users) {
    const edit = later.get(key)?.findLast(({ values }) => values[opposite]);
    task.kept ??= { why: "used", model, edit };
  }
}
