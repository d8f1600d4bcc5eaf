import { randomUUID } from "node:crypto";
import { rememberDeletedUsers } from "../access/deleted-users";
import { checkRightsAfter, checkRightsBefore } from "../access/records";
import type { Context } from "../context";
import {
  changedColumns,
  changedPeers,
  copyKey,
  type Draft,
  hasModel,
  type ModelDraft,
} from "../drafts/draft";
import { explainRefusal } from "../drafts/refused-write";
import { groupBy, inChunks } from "../group-by";
import { recordEdits } from "../history/record-edits";
import { noteTransformedColumns } from "../history/transformed-columns";
import { toExactText } from "../model/exact-text";
import { parentsFirst } from "../model/lookup";
import type { Model, Row } from "../model/metadata";
import { runSql, sqlTable, table, whereUnique, withSavepoint } from "../model/table";
import { moveToTrash } from "../trash/trash";
import { createRecords } from "./create-records";
import { deleteRecords } from "./delete-records";
import { updateRecords } from "./update-records";

export type DeleteHooks = {
  [Name in "beforeDelete" | "afterDelete"]?: (context: Context, draft: ModelDraft) => Promise<void>;
};

declare module "../catalog" {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface ModelConfig extends DeleteHooks {}
}

/**
 * The one path by which the engine changes the application's data. Call it inside a transaction.
 * Afterwards each draft's values are those stored. `runsHooks` is about the application's hooks for deletes.
 */
export async function writeDrafts(
  outer: Context,
  allDrafts: Draft[],
  { runsHooks = true } = {},
): Promise<void> {
  const context = { ...outer, change: outer.change ?? randomUUID() };
  const drafts = [...new Set(allDrafts)].filter(hasModel);
  const included = new Set<Draft>(drafts);
  for (const draft of drafts) draft.parents = draft.parents.filter((parent) => included.has(parent.draft));

  for (const draft of drafts) context.admin.scopes?.stamp(context, draft);
  const pending = drafts.filter((draft) => isToWrite(context, draft));
  checkRightsBefore(context, pending);
  for (const plugin of context.admin.plugins) await plugin.beforeWrite?.(context, pending);
  await noteTransformedColumns(context, pending, "stored");

  // Deletes and updates come before creates, so that a unique value can move to a new record.
  const removed = drafts.filter((draft) => draft.removed && draft.stored);
  const hooked = runsHooks ? removed : [];
  for (const draft of hooked) await context.admin.about(draft.model).beforeDelete?.(context, draft);
  const trashed = await moveToTrash(context, removed);
  const { plugins } = context.admin;
  if (trashed.length > 0) for (const plugin of plugins) await plugin.beforeDelete?.(context, trashed);
  await rememberDeletedUsers(context, removed);
  const order = parentsFirst([...new Set(removed.map(({ model }) => model))]).reverse();
  const childrenFirst = order.flatMap((model) => removed.filter((draft) => draft.model === model));
  await inBatches(context, childrenFirst, deleteRecords);

  const kept = drafts.filter((draft) => !draft.removed);
  for (const generation of groupByDependency(kept)) {
    for (const draft of generation) {
      for (const parent of draft.parents) copyKey(draft, parent.relation, parent.draft);
    }
    const changed = generation.filter((draft) => draft.stored && changedColumns(draft).length > 0);
    await inBatches(context, changed, updateRecords);
    const added = generation.filter((draft) => !draft.stored);
    await inBatches(context, added, createRecords);
  }
  const relinked = kept.filter((draft) => changedPeers(context, draft).length > 0);
  await inBatches(context, relinked, updatePeers);

  const written = drafts.filter((draft) => isToWrite(context, draft));
  await checkRightsAfter(context, written);
  await noteTransformedColumns(context, written, "values");
  if (context.importing !== "dry run") await recordEdits(context, written);
  for (const plugin of plugins) await plugin.afterWrite?.(context, written, []);
  for (const draft of hooked) await context.admin.about(draft.model).afterDelete?.(context, draft);
}

export function isToWrite(context: Context, draft: ModelDraft): boolean {
  if (draft.removed) return draft.stored !== null;
  return (
    !draft.stored ||
    draft.parents.length > 0 ||
    changedColumns(draft).length > 0 ||
    changedPeers(context, draft).length > 0
  );
}

type BatchWriter = (context: Context, model: Model, drafts: ModelDraft[]) => Promise<void>;

async function inBatches(context: Context, drafts: ModelDraft[], write: BatchWriter): Promise<void> {
  for (const [model, batch] of groupBy(drafts, (draft) => draft.model)) {
    await writeOrFindFailedRecord(context, batch, (part) => write(context, model, part));
  }
}

/** The database does not say which record of a batch failed, so this retries each half until it finds the record. */
async function writeOrFindFailedRecord(
  context: Context,
  batch: ModelDraft[],
  write: (part: ModelDraft[]) => Promise<void>,
): Promise<void> {
  try {
    await (batch.length > 1 ? withSavepoint(context.db, () => write(batch)) : write(batch));
  } catch (error) {
    const refusal = explainRefusal(context, error, batch);
    if (refusal && batch.length > 1) {
      for (const half of inChunks(batch, Math.ceil(batch.length / 2)))
        await writeOrFindFailedRecord(context, half, write);
    }
    throw refusal ?? error;
  }
}

/** Parents before children. A model's records wait for each other where they can, so that ids follow their order. */
function groupByDependency(drafts: ModelDraft[]): ModelDraft[][] {
  if (drafts.length === 0) return [];
  const pending = new Set<Draft>(drafts);
  const isReady = ({ parents }: Draft): boolean => !parents.some(({ draft }) => pending.has(draft));
  const waiting = new Set(drafts.filter((draft) => !isReady(draft)).map(({ model }) => model));
  const whole = drafts.filter(({ model }) => !waiting.has(model));
  const first = new Set(whole.length > 0 ? whole : drafts.filter(isReady));
  return [[...first], ...groupByDependency(drafts.filter((draft) => !first.has(draft)))];
}

/** Each link is a parameter of the statement, and PostgreSQL limits their number. */
const LINKS_AT_ONCE = 5000;

async function updatePeers(context: Context, model: Model, drafts: ModelDraft[]): Promise<void> {
  const { extendClient, schema } = context.admin;
  if (drafts.length > 1 && !extendClient && schema.hasForeignKeys) return updateLinks(context, model, drafts);
  for (const draft of drafts) {
    const where = whereUnique(model, draft.values);
    for (const { relation, peer, added, removed } of changedPeers(context, draft)) {
      for (const [verb, rows] of Object.entries({ disconnect: removed, connect: added })) {
        for (const chunk of inChunks(rows, LINKS_AT_ONCE)) {
          const data = { [relation.name]: { [verb]: chunk.map((row) => whereUnique(peer, row)) } };
          await table(context.db, model.name).update({ where, data });
        }
      }
    }
  }
}

/** Prisma takes several statements for each record. */
async function updateLinks(context: Context, model: Model, drafts: ModelDraft[]): Promise<void> {
  const changes = drafts.flatMap((draft) =>
    changedPeers(context, draft).map((change) => ({ draft, ...change })),
  );
  for (const [links, group] of groupBy(changes, ({ relation }) => relation.links)) {
    if (!links) continue;
    const idOf = ({ key }: Model, row: Row): string => toExactText(row[key[0] ?? ""]);
    const rows = (side: "added" | "removed"): string =>
      JSON.stringify(
        group.flatMap(({ draft, peer, [side]: peers }) =>
          peers.map((row) => ({
            A: idOf(peer, row),
            B: idOf(peer, row),
            [links.own]: idOf(model, draft.values),
          })),
        ),
      );
    const name = sqlTable(links);
    const given = `SELECT "A", "B" FROM jsonb_populate_recordset(NULL::${name}, $1::text::jsonb)`;
    await runSql(context.db, `DELETE FROM ${name} WHERE ("A", "B") IN (${given})`, rows("removed"));
    await runSql(context.db, `INSERT INTO ${name} ("A", "B") ${given} ON CONFLICT DO NOTHING`, rows("added"));
  }
}
