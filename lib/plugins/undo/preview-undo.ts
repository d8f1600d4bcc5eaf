// What an undo will do, for the user to confirm.
import type { Context } from "../../engine/context";
import { groupBy } from "../../engine/group-by";
import { addEdits } from "../../engine/history/edits";
import { recordEdits } from "../../engine/history/record-edits";
import { countOf } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { modelOf } from "../../engine/model/lookup";
import { dryRun } from "../changes/dry-run";
import { describeEffects } from "../changes/effects";
import { readPaging } from "../changes/paging";
import type { ChangeSummary, Effect, SummaryOptions } from "../changes/types";
import { removalDrafts, restoredEntry, updateDraft } from "./apply-plan";
import { describeKept, type KeptList } from "./describe-kept";
import { findOperation, isLarge, type PastOperation } from "./find-operation";
import { type Plan, planUndo } from "./plan/plan-undo";
import type { Task } from "./plan/tasks";
import { countWaitingMail } from "./stop-mail";
import { carryOut } from "./undo-change";

export interface UndoPreview {
  operation: PastOperation;
  /** False if nothing of it can be undone. */
  isPossible: boolean;
  /** What the undo will do. */
  summary: ChangeSummary;
  /** What it will leave as it is. */
  kept: KeptList;
  /** What the operation sent or queued. */
  effects: Effect[];
  /** How many of its mails are still waiting, and will not be sent. */
  stoppedMail: number;
  /** For `undoChange`, so that it does what was shown or nothing. */
  checksum: string;
}

export interface PreviewOptions extends SummaryOptions {
  /** Which page of what is kept, from 0. */
  keptPage?: number;
  /** The most records on that page. */
  keptSize?: number;
}

/** It stores nothing. It throws a `Refusal` if the user may not undo this, or it has already been undone. */
export async function previewUndo(
  context: Context,
  change: string,
  { keptPage, keptSize, ...options }: PreviewOptions = {},
): Promise<UndoPreview> {
  const operation = await findOperation(context, change);
  const tryOut = async (): Promise<{ result: Plan; summary: ChangeSummary }> =>
    dryRun(
      context,
      async (dry) => {
        const plan = await planUndo(dry, operation.change, true);
        await carryOut(dry, operation, plan);
        return plan;
      },
      options,
    );
  const { result: plan, summary } = await (isLarge(operation)
    ? sketch(context, operation, options)
    : tryOut());
  return {
    operation,
    isPossible: plan.steps.length > 0,
    summary,
    kept: describeKept(context, plan.kept, keptPage, keptSize),
    effects: await describeEffects(context, operation.change),
    stoppedMail: plan.steps.length > 0 ? await countWaitingMail(context, operation.change, plan) : 0,
    checksum: plan.checksum,
  };
}

/** A large undo is planned in full, but not tried out. Its summary comes from the history that it would write. */
async function sketch(
  context: Context,
  { change }: PastOperation,
  { size }: SummaryOptions,
): Promise<{ result: Plan; summary: ChangeSummary }> {
  const plan = await planUndo(context, change, false);
  const tasks = plan.steps.flat();
  const restored = tasks.flatMap((task) =>
    task.kind === "restore" ? [task.record, ...(plan.parts.get(task) ?? [])] : [],
  );
  const updates = groupBy(
    tasks.filter(({ kind, record }) => kind === "update" && record.row),
    ({ record }) => record,
  );
  const all = {
    RESTORED: groupBy(restored, ({ model }) => model.name),
    DELETED: groupBy(
      removalDrafts(
        context,
        tasks.filter(({ kind }) => kind === "remove"),
      ),
      ({ model }) => model.name,
    ),
  };
  const firstOf = <Item>(groups: Map<string, Item[]>): Item[] =>
    [...groups.values()].flatMap((group) => group.slice(0, Math.max(1, readPaging({ size }).size)));
  const { summary } = await dryRun(
    context,
    async (dry) => {
      // They are in the user's own trash, so the user may see them.
      for (const [model, records] of all.RESTORED)
        dry.dryRunNotes?.written.set(model, new Map(records.map(({ key }) => [key, true])));
      await addEdits(dry, firstOf(all.RESTORED).map(restoredEntry));
      const changed = [...updates].map(([{ row = {} }, own]: [Task["record"], Task[]]) =>
        updateDraft(dry, own, row),
      );
      await recordEdits(dry, [...changed, ...firstOf(all.DELETED)]);
    },
    { size },
  );
  const groups = summary.groups.map((group) => {
    const { model, action } = group;
    const count =
      (action === "RESTORED" || action === "DELETED" ? all[action].get(model)?.length : undefined) ??
      group.count;
    const label = translate(
      countOf(context.admin.about(modelOf(context.admin.schema, model)), count),
      context.user,
    );
    return { ...group, count, label, next: undefined };
  });
  return { result: plan, summary: { ...summary, groups } };
}
