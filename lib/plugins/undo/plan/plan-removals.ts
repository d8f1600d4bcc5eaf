// What the operation added goes to the trash, unless it has been changed since.
import { groupBy } from "../../../engine/group-by";
import type { Column } from "../../../engine/model/metadata";
import { isNamedLikePosition } from "../../../engine/model/position-names";
import { type Entry, editsAround } from "../edits";
import { stillStanding } from "../ids";
import { unwrittenSince } from "./load-present";
import { textOf } from "./plan-updates";
import { type Planning, type Task, taskOf } from "./tasks";
import { nameOf, type Touched } from "./touched";

export async function planRemovals(context: Planning, added: Touched[]): Promise<Task[]> {
  const present = added.filter(
    (record) => (record.row ?? record.isOutOfReach) && !staysWithOwner(context, record),
  );
  const deletes = await loadDeletes(context, present);
  const tasks = present.map((record) => taskOf("remove", record));
  for (const [model, group] of groupBy(tasks, ({ record }) => record.model)) {
    const columns = Object.values(model.columns).filter((column) =>
      isContent(context, group[0] as Task, column),
    );
    const isAbout = ({ action, values }: Entry): boolean =>
      action !== "CHANGED" ||
      Object.keys(values).some((name) => !model.columns[name] || columns.includes(model.columns[name]));
    for (const task of group) {
      const { later, laterOfParts, isOutOfReach } = task.record;
      const edit = stillStanding(later.filter(isAbout)).at(-1) ?? stillStanding(laterOfParts).at(-1);
      task.kept = isOutOfReach ? { why: "out of reach" } : edit && { why: "changed", edit };
    }
    const differing = group.filter(
      ({ record, kept }) => !kept && differs(record, columns, deletes.get(record)),
    );
    const unwritten = await unwrittenSince(
      context,
      model,
      differing.map(({ record }) => record.row ?? {}),
    );
    for (const task of differing) if (!unwritten.has(task.record.row ?? {})) task.kept = { why: "changed" };
  }
  return tasks;
}

/** A record that is only marked as deleted keeps its parts, as in any delete. */
function staysWithOwner({ admin, touched }: Planning, { model, owner }: Touched): boolean {
  const whole = owner && touched.get(nameOf(owner.model, owner.key));
  if (!whole?.origin || !admin.about(whole.model).softDelete || admin.resourceOf(model)) return false;
  return Object.values(model.relations).some(({ holdsKey, onDelete }) => holdsKey && onDelete === "Cascade");
}

/** For each restored record, the entry of its delete, which has its values. Also notes whether that was a merge. */
async function loadDeletes(context: Planning, records: Touched[]): Promise<Map<Touched, Entry | undefined>> {
  const restored = records.filter(({ origin }) => origin === "RESTORED");
  const names = restored.map(({ model, key }) => ({ model: model.name, key }));
  const earlier = await editsAround(context, context.first, names, { isBefore: true });
  const byRecord = groupBy(earlier, ({ model, key }) => nameOf(model, key));
  return new Map(
    restored.map((record) => {
      const edits = byRecord.get(nameOf(record.model.name, record.key)) ?? [];
      if (edits.at(-1)?.action === "MERGED") record.merge = edits.at(-1);
      const last = edits.findLast(({ action }) => action !== "MERGED");
      return [record, last?.action === "DELETED" ? last : undefined];
    }),
  );
}

/** As opposed to bookkeeping, which changes without anyone's meaning to keep the record. */
function isContent({ admin }: Planning, { record }: Task, column: Column): boolean {
  const { fields, softDelete } = admin.about(record.model);
  const { name, updatedAt } = column;
  return !updatedAt && column !== softDelete && fields[name]?.visible !== false && !isNamedLikePosition(name);
}

/** Whether something that the history lacks has changed it. */
function differs({ model, row = {}, origin, columns }: Touched, content: Column[], deleted?: Entry): boolean {
  if (origin === "RESTORED" && !deleted) return false;
  return content.some((column) => {
    const { name, generated } = column;
    const texts = columns.has(name) ? columns.get(name) : deleted?.values[name]?.toReversed();
    if (texts === null || deleted?.values[name] === null) return false;
    const text = textOf(column, row);
    // The schema may have gained the column since.
    if (!texts) return text !== null && text !== "[]" && !generated && text !== String(column.default);
    if (text === texts[1]) return false;
    // Deleting a parent empties the references to it.
    const relations = Object.values(model.relations);
    return (
      text !== null ||
      !relations.some(
        ({ holdsKey, from, onDelete }) => holdsKey && onDelete === "SetNull" && from.includes(name),
      )
    );
  });
}
