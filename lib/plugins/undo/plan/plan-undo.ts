// Works out what an undo does, and writes nothing. That is done for the page, and again under lock.
import { mayOnRecord } from "../../../engine/access/records";
import type { Context } from "../../../engine/context";
import { draftOf } from "../../../engine/drafts/draft";
import { groupBy } from "../../../engine/group-by";
import { msg, sentences } from "../../../engine/i18n/translatable";
import { uuidOf } from "../../../engine/model/uuid";
import { isLive } from "../../../engine/records/find-records";
import { NotFound, Refusal } from "../../../engine/refusal";
import { loadDeleteRules } from "../../../engine/trash/delete-rules";
import { explainKept } from "../describe-kept";
import { editsOfChange, transactionsOf } from "../edits";
import { stillStanding } from "../ids";
import { checkRole } from "../rights";
import { checkParents, checkUniques, keepCycles } from "./constraints";
import { findUses } from "./find-uses";
import { keepTogether } from "./keep-together";
import { loadPresent } from "./load-present";
import { planRemovals } from "./plan-removals";
import { planRestores, type Restores } from "./plan-restores";
import { updatePlanner } from "./plan-updates";
import { type Planning, schedule, type Task, taskOf } from "./tasks";
import { findTouched, nameOf, type Touched } from "./touched";

export interface Plan {
  /** Each holds tasks of one kind. */
  steps: Task[][];
  kept: Task[];
  /** For each restore, the deleted records that come back as parts of its own. */
  parts: Map<Task | undefined, Touched[]>;
  /** The same for two plans that do the same. */
  checksum: string;
}

/** The undo would no longer do what was shown. */
export class OutcomeChanged extends Refusal {
  constructor() {
    super(msg("The records have changed. Check what the undo does now, and confirm again."));
  }
}

export async function planUndo(outer: Context, change: string, lock: boolean): Promise<Plan> {
  const edits = await editsOfChange(outer, change);
  const [first] = edits;
  if (!first) throw new NotFound(msg("There is no such change, or it is not yours to undo."));
  const records = findTouched(outer, edits);
  const context: Planning = {
    ...outer,
    lock,
    first,
    rules: await loadDeleteRules(outer.db, outer.admin.schema),
    xids: await transactionsOf(outer, edits),
    touched: new Map(records.map((record) => [nameOf(record.model.name, record.key), record])),
    tasks: new Map(),
  };
  await loadPresent(context, records);

  const deleted = records.filter(({ isDeleted }) => isDeleted);
  const restores = await planRestores(context, deleted);
  const removals = await planRemovals(
    context,
    records.filter(({ origin }) => origin),
  );
  const updates = await planUpdates(
    context,
    records.filter(({ origin }) => !origin),
    restores,
  );
  const tasks = [...restores.tasks, ...updates, ...removals];
  context.tasks = groupBy(tasks, ({ record }) => record);
  await findUses(context, removals);
  for (const task of tasks) checkRights(context, task);
  await checkParents(context, tasks, restores);
  await checkUniques(context, tasks, restores);
  keepTogether(context, tasks);
  let steps = schedule(tasks);
  while (await keepCycles(context, tasks, restores)) steps = schedule(tasks);
  await refuseHalfMerges(context, tasks);

  const isPart = (record: Touched): boolean =>
    !record.row && context.tasks.get(record)?.[0]?.kind !== "restore";
  const parts = groupBy(deleted.filter(isPart), ({ model, key }) =>
    restores.bringing.get(nameOf(model.name, key)),
  );
  const outcomes = tasks.map(({ kind, record, names, link, jsonPath, kept }) =>
    [kind, record.model.name, record.key, names, link?.key, jsonPath, kept?.why].join(" "),
  );
  return {
    steps,
    kept: tasks.filter(({ kept }) => kept),
    parts,
    checksum: uuidOf(change, outcomes.join("\n")),
  };
}

async function planUpdates(context: Planning, records: Touched[], { bringing }: Restores): Promise<Task[]> {
  const tasks: Task[][] = [];
  const changed = records.filter(({ columns, links }) => columns.size + links.size > 0);
  for (const [model, group] of groupBy(changed, (record) => record.model)) {
    const plan = await updatePlanner(context, model);
    for (const record of group) {
      const { row, isOutOfReach, isDeleted, later } = record;
      const restore = !row && bringing.get(nameOf(model.name, record.key));
      if (row || restore) {
        const own = plan(record);
        if (restore) for (const task of own) task.after.push({ task: restore, why: "belongs", model });
        tasks.push(own);
      } else if (!isDeleted) {
        const edit = stillStanding(later).findLast(({ action }) => action === "DELETED");
        tasks.push([
          taskOf("update", record, {
            kept: isOutOfReach ? { why: "out of reach" } : { why: "deleted", edit },
          }),
        ]);
      }
    }
  }
  return tasks.flat();
}

/** A role that may not do it at all is refused. A record that its rule leaves out is kept. */
function checkRights(context: Planning, task: Task): void {
  const { kind, record, goesWith = [] } = task;
  const action = kind === "update" ? "update" : "delete";
  if (task.kept || mayOnRecord(context, draftOf(record.model, record.row ?? null), action)) return;
  // Deleting a record needs no right to its parts.
  if (goesWith[0]) return void task.after.push({ task: goesWith[0], why: "belongs" });
  checkRole(context, record.model, action);
  task.kept = { why: "not allowed" };
}

/** Without both records, taking back the rest of a merge would lose what the hooks have copied from one to the other. */
async function refuseHalfMerges(context: Planning, tasks: Task[]): Promise<void> {
  const refusal = msg("A merge can be undone only as a whole.");
  for (const task of tasks) {
    const { merge } = task.record;
    if (!merge || task.kind === "update") continue;
    if (task.kept) throw new Refusal(sentences(refusal, explainKept(context, task)));
    const survivor = { model: merge.model, key: merge.ownerKey ?? "" };
    if (!(await isLive(context, survivor)))
      throw new Refusal(
        sentences(refusal, msg("The surviving record has since been deleted or merged. Undo that first.")),
      );
  }
}
