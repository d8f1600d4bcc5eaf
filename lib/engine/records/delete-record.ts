import { authorize } from "../access/authorize";
import type { Resource } from "../admin";
import type { Context } from "../context";
import { findRecord } from "../forms/load-records";
import { carry } from "../model/keys";
import { modelOf, relationOf } from "../model/lookup";
import type { Model, Row } from "../model/metadata";
import { table, transaction } from "../model/table";
import { formatCount, inSentence } from "../wording";
import { draftOf } from "../writes/draft";
import { writeDrafts } from "../writes/write-drafts";
import { loadTitle } from "./titles";

export interface DeletionPreview {
  key: string;
  title: string;
  /** What goes with the record, such as "2 notes". */
  takes: string[];
  /** What refers to the record and keeps it from being deleted. */
  blockers: string[];
}

export async function previewDeletion(
  context: Context,
  { model }: Resource,
  key: string,
): Promise<DeletionPreview> {
  authorize(context);
  const row = await findRecord(context, model, key);
  const preview: DeletionPreview = {
    key,
    title: await loadTitle(context, model, row),
    takes: [],
    blockers: [],
  };
  await countDependants(context, model, carry(row, model.key) ?? {}, preview, [model]);
  return preview;
}

async function countDependants(
  context: Context,
  parent: Model,
  parentWhere: Row,
  preview: DeletionPreview,
  visited: Model[],
): Promise<void> {
  for (const relation of Object.values(parent.relations)) {
    if (relation.holdsKey || relation.from.length === 0 || relation.onDelete.startsWith("Set")) continue;
    const model = modelOf(context.admin.schema, relation.model);
    const where = { [relationOf(model, relation.opposite).name]: { is: parentWhere } };
    const count = await table(context.db, model.name).count({ where });
    if (count === 0) continue;

    const { label, plural } = context.admin.about(model);
    const cascades = relation.onDelete === "Cascade";
    (cascades ? preview.takes : preview.blockers).push(
      `${formatCount(count)} ${inSentence(count === 1 ? label : plural)}`,
    );
    if (cascades && !visited.includes(model))
      await countDependants(context, model, where, preview, [...visited, model]);
  }
}

/** Returns the message for the user. */
export async function deleteRecord(outer: Context, { model, label }: Resource, key: string): Promise<string> {
  authorize(outer);
  return transaction(outer.db, async (db) => {
    const context = { ...outer, db };
    const row = await findRecord(context, model, key, { lock: true });
    const title = await loadTitle(context, model, row);
    await writeDrafts(context, [{ ...draftOf(model, row), removed: true }]);
    return `${label} “${title}” deleted.`;
  });
}
