// Carries a plan out, through the one path for writes and the trash's own restore.
import { mayOnRecord } from "../../engine/access/records";
import type { Context } from "../../engine/context";
import { type Draft, draftOf, type ModelDraft } from "../../engine/drafts/draft";
import { groupBy, inChunks } from "../../engine/group-by";
import { addEdits, type NewEdit } from "../../engine/history/edits";
import { letOthersRun } from "../../engine/let-others-run";
import { decodeKey, decodeKeys, keyOf } from "../../engine/model/keys";
import { modelOf, named, relationOf } from "../../engine/model/lookup";
import type { Row } from "../../engine/model/metadata";
import { refuseMissing } from "../../engine/records/find-records";
import { runSql } from "../../engine/model/table";
import { restoreItems } from "../../engine/trash/restore";
import type { Trashed } from "../../engine/trash/trash";
import { writeDrafts } from "../../engine/writes/write-drafts";
import { readRows } from "./plan/load-present";
import { OutcomeChanged, type Plan } from "./plan/plan-undo";
import type { Task } from "./plan/tasks";
import type { Touched } from "./plan/touched";

type Undoing = Context & { change: string };

export type Progress = (done: number, total: number) => void;

const AT_ONCE = 2000;

/** The hooks' writes are among what is taken back, so the hooks must not write again. */
const WITHOUT_HOOKS = { runsHooks: false };

export async function applyPlan(
  context: Undoing,
  { steps, parts }: Plan,
  onProgress?: Progress,
): Promise<void> {
  const total = steps.reduce((sum, step) => sum + step.length, 0);
  let done = 0;
  for (const tasks of steps.flatMap(splitStep)) {
    const kind = tasks[0]?.kind;
    if (kind === "restore")
      await restore(
        context,
        tasks,
        tasks.flatMap((task) => parts.get(task) ?? []),
      );
    else if (kind === "update") await update(context, tasks);
    else await remove(context, tasks);
    onProgress?.((done += tasks.length), total);
    await letOthersRun();
  }
}

/** Into parts that are written one after another, where the tasks allow that. */
function splitStep(step: Task[]): Task[][] {
  const all = new Set(step);
  // Each record gets its own entry in the trash, and its parts go into that.
  const wholeOf = (task: Task, seen: Task[] = []): Task => {
    const parent = task.goesWith?.find((each) => all.has(each) && !seen.includes(each));
    return parent ? wholeOf(parent, [...seen, task]) : task;
  };
  let pending = [...groupBy(step, (task) => wholeOf(task).record).values()];
  const parts: Task[][] = [];
  while (pending.length > 0) {
    const waits = (unit: Task[]): boolean =>
      unit.some(({ after }) =>
        after.some(({ task }) => all.has(task) && wholeOf(task).record !== wholeOf(unit[0] as Task).record),
      );
    const ready = new Set(pending.filter((unit) => !waits(unit)));
    // The rest wait for each other, as two records that trade a unique value do.
    if (ready.size === 0) return [...parts, pending.flat()];
    parts.push(...inChunks([...ready], AT_ONCE).map((units) => units.flat()));
    for (const task of [...ready].flat()) all.delete(task);
    pending = pending.filter((unit) => !ready.has(unit));
  }
  return parts;
}

async function restore(context: Undoing, tasks: Task[], parts: Touched[]): Promise<void> {
  const ids = tasks.flatMap(({ item }) => item?.id ?? []);
  // An earlier step may have added links to these entries.
  const claimed = await runSql(
    context.db,
    'DELETE FROM staple."StapleTrash" WHERE id = ANY($1::int[]) RETURNING *',
    ids,
  );
  if (claimed.length < ids.length) throw new OutcomeChanged();
  const rebuilt = tasks.flatMap(({ item }) => (item && item.id === undefined ? item : []));
  await restoreItems(context, [...claimed, ...rebuilt] as Trashed[]);
  await addEdits(context, parts.map(restoredEntry));
}

export function restoredEntry({
  last: { model, key, title, ownerModel, ownerKey, scope },
}: Touched): NewEdit {
  return { action: "RESTORED", model, key, title, ownerModel, ownerKey, scope, values: {} };
}

async function update(context: Undoing, tasks: Task[]): Promise<void> {
  const drafts = new Map<Touched, ModelDraft>();
  for (const [model, group] of groupBy(tasks, ({ record }) => record.model)) {
    const keys = decodeKeys(model, [...new Set(group.map(({ record }) => record.key))]);
    const rows = await readRows(
      context,
      model,
      keys,
      group.flatMap(({ link, names }) => (link ? names : [])),
    );
    for (const [record, own] of groupBy(group, (task) => task.record))
      drafts.set(record, updateDraft(context, own, rows.get(record.key) ?? refuseMissing(context, model)));
  }
  await writeDrafts(context, [...drafts.values()], WITHOUT_HOOKS);
  for (const [record, { model, values }] of drafts) record.key = keyOf(model, values);
}

/** `tasks` are those of one record. */
export function updateDraft(context: Context, tasks: Task[], row: Row): ModelDraft {
  const draft = draftFor(context, (tasks[0] as Task).record, row);
  for (const { values } of tasks) Object.assign(draft.values, values);
  for (const [name, links] of groupBy(
    tasks.filter(({ link }) => link),
    ({ names }) => names[0] ?? "",
  )) {
    const peer = modelOf(context.admin.schema, relationOf(draft.model, name).model);
    const keys = new Set((row[name] as Row[]).map((each) => keyOf(peer, each)));
    for (const { key, isAdded } of links.flatMap(({ link }) => link ?? []))
      keys[isAdded ? "add" : "delete"](key);
    draft.values[name] = decodeKeys(peer, [...keys]);
  }
  return draft;
}

async function remove(context: Undoing, tasks: Task[]): Promise<void> {
  await writeDrafts(context, removalDrafts(context, tasks), WITHOUT_HOOKS);
  // This makes old URLs lead to the survivor again.
  await addEdits(
    context,
    tasks.flatMap(({ record }) => record.merge ?? []),
  );
}

/** The database deletes the parts that the role may not delete by themselves. */
export function removalDrafts(context: Context, tasks: Task[]): ModelDraft[] {
  return tasks.flatMap(({ record, goesWith }) => {
    const draft = Object.assign(draftFor(context, record, record.row ?? {}), { removed: true });
    return goesWith && !mayOnRecord(context, draft, "delete") ? [] : draft;
  });
}

function draftFor({ admin }: Context, { model, owner }: Touched, row: Row): ModelDraft {
  const ownerModel = owner && named(admin.schema.models, owner.model);
  const whole: Draft | undefined = ownerModel && draftOf(ownerModel, decodeKey(ownerModel, owner.key));
  return Object.assign(draftOf(model, row), { model, owner: whole });
}
