// Notes which records hold an upload, in the transaction of the write. Nothing is removed here.
import type { RecordName } from "../../engine/catalog";
import type { Context } from "../../engine/context";
import type { ModelDraft } from "../../engine/drafts/draft";
import { groupBy } from "../../engine/group-by";
import { decodeKeys, keyOf, whereAny } from "../../engine/model/keys";
import type { Row } from "../../engine/model/metadata";
import { selectPaths } from "../../engine/model/paths";
import { table } from "../../engine/model/table";
import { refuseUnreadable } from "./access-in-text";
import { namesOf, type UploadColumn, uploadColumns } from "./declaration";
import { UPLOAD_MODEL, USE_MODEL } from "./uploads";
import { idsHeldBy } from "./values";

/** These may include records that the database deletes along with another, and which so have no draft. */
export async function releaseDeleted(context: Context, records: RecordName[]): Promise<void> {
  for (const column of uploadColumns(context.admin))
    if (!context.admin.about(column.model).softDelete)
      await release(context, column, keysOf(column, records));
}

export async function trackWrite(
  context: Context,
  drafts: ModelDraft[],
  restored: RecordName[],
): Promise<void> {
  for (const column of uploadColumns(context.admin)) {
    const { model, field } = column;
    // A record that is only marked as deleted still holds its file.
    const { softDelete } = context.admin.about(model);
    const changed = drafts.filter(({ model: other, stored, values, removed }) => {
      if (other !== model || (removed && softDelete)) return false;
      return (
        !stored || removed || stored[field] !== values[field] || keyOf(model, stored) !== keyOf(model, values)
      );
    });
    if (column.isInText) await refuseUnreadable(context, column, changed);
    const before = changed.flatMap(({ stored }) =>
      stored && idsHeldBy(column, stored[field]).length > 0 ? keyOf(model, stored) : [],
    );
    await release(context, column, before);
    const back = decodeKeys(model, keysOf(column, restored));
    const query = { where: whereAny(model.key, back), select: selectPaths([...model.key, field]) };
    await addUses(context, column, [
      ...changed.flatMap<Row>(({ removed, values }) => (removed ? [] : values)),
      ...(back.length > 0 ? await table(context.db, model.name).findMany(query) : []),
    ]);
  }
}

function keysOf({ model }: UploadColumn, records: RecordName[]): string[] {
  return records.flatMap((record) => (record.model === model.name ? record.key : []));
}

async function release({ db }: Context, column: UploadColumn, keys: string[]): Promise<void> {
  if (keys.length === 0) return;
  const where = { ...namesOf(column), key: { in: keys }, releasedAt: null };
  await table(db, USE_MODEL).updateMany({ where, data: { releasedAt: new Date() } });
}

/** `rows` have their key and the column. */
export async function addUses({ db }: Pick<Context, "db">, column: UploadColumn, rows: Row[]): Promise<void> {
  const uses = rows.flatMap((row) =>
    idsHeldBy(column, row[column.field]).map((uploadId) => ({
      uploadId,
      ...namesOf(column),
      key: keyOf(column.model, row),
    })),
  );
  if (uses.length === 0) return;
  const where = { id: { in: uses.map(({ uploadId }) => uploadId) } };
  // From now on the records decide who reads it. This also stops a clean-up that has found it unused.
  await table(db, UPLOAD_MODEL).updateMany({ where, data: { keepUntil: new Date() } });
  const existing = new Set(
    (await table(db, UPLOAD_MODEL).findMany({ where, select: { id: true } })).map(({ id }) => id),
  );
  await table(db, USE_MODEL).deleteMany({
    where: { ...namesOf(column), ...whereAny(["uploadId", "key"], uses) },
  });
  await table(db, USE_MODEL).createMany({
    data: uses.filter(({ uploadId }) => existing.has(uploadId)),
    skipDuplicates: true,
  });
}

/** The next clean-up removes those of their uploads that nothing else uses. Until then nobody can read those. */
export async function forgetErased(context: Context, records: RecordName[]): Promise<void> {
  if (uploadColumns(context.admin).length === 0) return;
  const OR = [...groupBy(records, ({ model }) => model)].map(([model, group]) => ({
    model,
    key: { in: group.map(({ key }) => key) },
  }));
  await table(context.db, USE_MODEL).deleteMany({ where: { OR } });
}
