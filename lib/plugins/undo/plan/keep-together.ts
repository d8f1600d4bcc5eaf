// What would make no sense if one part went back and another stayed.
import { groupBy } from "../../../engine/group-by";
import { keyOf, mapKeyColumns } from "../../../engine/model/keys";
import { isForeignKey, modelOf } from "../../../engine/model/lookup";
import { isNamedLikePosition } from "../../../engine/model/position-names";
import { stillStanding } from "../ids";
import { isTyped } from "../rights";
import type { Planning, Task } from "./tasks";
import { nameOf, type Touched } from "./touched";

export function keepTogether(context: Planning, tasks: Task[]): void {
  const byOwner = groupBy(
    tasks,
    ({ record: { owner } }) => owner && context.touched.get(nameOf(owner.model, owner.key)),
  );
  for (const [record, own] of context.tasks) {
    const parts = byOwner.get(record)?.filter((part) => part.record !== record) ?? [];
    if (own[0]?.kind === "remove") keepParts(own[0], parts);
    else if (record.row) {
      keepStamps(context, record, own);
      keepTotals(context, record, own, parts);
    }
  }
  for (const task of tasks) if (task.kind === "remove") keepCounts(context, task);
}

/** An order that stays keeps its lines. */
function keepParts(owner: Task, parts: Task[]): void {
  for (const part of parts) {
    if (part.kind !== "remove") continue;
    part.onlyWith.push({ task: owner, why: "belongs", model: owner.record.model });
  }
}

const isByHand = (context: Planning, { record, names }: Task): boolean =>
  names.some((name) => isTyped(context, record.model, name, record.row ?? {}));

/** If all that was typed stays, so does what a hook made of it, such as the time at which a ticket was solved. */
function keepStamps(context: Planning, { model }: Touched, own: Task[]): void {
  if (!own.some(({ kept }) => kept)) return;
  const typed = own.filter((task) => isByHand(context, task));
  if (typed.length === 0 || typed.some(({ kept }) => !kept)) return;
  for (const task of own) task.kept ??= { why: "belongs", model };
}

function isNumber({ kind, record: { model }, names }: Task): boolean {
  return (
    kind === "update" &&
    names.some(
      (name) =>
        /Int|Float|Decimal/.test(model.columns[name]?.type ?? "") &&
        !isForeignKey(model, name) &&
        !isNamedLikePosition(name),
    )
  );
}

/**
 * A stored total depends on the record's fields and rows. No hook runs to work it out again, so it goes back with all
 * that the operation did to those, or all of it stays.
 */
function keepTotals(context: Planning, record: Touched, own: Task[], parts: Task[]): void {
  const withRows = new Set(parts.length > 0 ? record.laterOfParts.map(({ change }) => change) : []);
  const followsRows = ({ names }: Task): boolean =>
    stillStanding(record.later).some(
      ({ change, values }) => withRows.has(change) && names.some((name) => name in values),
    );
  const totals = own.filter((task) => isNumber(task) && (!isByHand(context, task) || followsRows(task)));
  const inputs = [...own.filter((task) => !totals.includes(task) && mayCount(task)), ...parts];
  for (const total of totals) {
    for (const task of inputs) {
      task.onlyWith.push({ task: total, why: "total", model: record.model, edit: total.kept?.edit });
      total.onlyWith.push({ task, why: "belongs", model: record.model });
    }
  }
}

/** A text or a date seldom goes into a total. */
function mayCount({ record: { model }, names }: Task): boolean {
  return names.some(
    (name) => isForeignKey(model, name) || !/String|DateTime/.test(model.columns[name]?.type ?? ""),
  );
}

/** If a new row stays, so does what the operation did to the numbers of its parents, such as a product's stock. */
function keepCounts({ admin, touched, tasks }: Planning, removal: Task): void {
  const { model, row = {}, owner } = removal.record;
  for (const { holdsKey, from, to, model: name } of Object.values(model.relations)) {
    const reference = holdsKey && mapKeyColumns(row, from, to);
    if (!reference) continue;
    const key = keyOf(modelOf(admin.schema, name), reference);
    const parent = owner?.model === name && owner.key === key ? undefined : touched.get(nameOf(name, key));
    for (const task of (parent && tasks.get(parent))?.filter(isNumber) ?? [])
      task.onlyWith.push({ task: removal, why: "belongs", model });
  }
}
