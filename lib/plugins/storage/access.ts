// Who may read a file, and who may put its text into a column. Both follow from the records that hold it.
import { isFieldOpen, isHidden } from "../../engine/access/fields";
import { whereInScope } from "../../engine/access/in-scope";
import { readable } from "../../engine/access/readable";
import { may } from "../../engine/access/rules";
import { maySeeEdit } from "../../engine/access/unattached-files";
import type { Actor, Context } from "../../engine/context";
import { inChunks } from "../../engine/group-by";
import { msg } from "../../engine/i18n/translatable";
import { decodeKeys } from "../../engine/model/keys";
import { EDIT_MODEL } from "../../engine/model/own-names";
import { table } from "../../engine/model/table";
import { Forbidden } from "../../engine/refusal";
import { findColumn, namesOf, type UploadColumn } from "./declaration";
import { findUploads, isPendingFor, type Upload, USE_MODEL } from "./uploads";
import { idsHeldBy, isAddress, uploadIdIn } from "./values";

/** A file that more records share is found by its text. */
const MOST_USES = 1000;
const TEXTS_IN_QUERY = 200;

function maySee(actor: Actor, { model, field }: UploadColumn): boolean {
  return may(actor, model, "read") && !isHidden(actor, model, field);
}

function mayWrite(actor: Actor, column: UploadColumn): boolean {
  const { model, field } = column;
  const mayChangeSome = may(actor, model, "create") || may(actor, model, "update");
  return (
    mayChangeSome && maySee(actor, column) && isFieldOpen(actor, model, { name: field, columns: [field] })
  );
}

/** For an upload that comes without a form. The save that attaches it checks the record. */
export function authorizeUpload(actor: Actor, column: UploadColumn): void {
  if (!mayWrite(actor, column)) throw new Forbidden(msg("You may look at this record, but not change it."));
}

export async function mayRead(context: Context, upload: Upload): Promise<boolean> {
  const { id, value } = upload;
  if (value === null) return false;
  if (isPendingFor(context, upload)) return true;
  const used = await table(context.db, USE_MODEL).groupBy({
    by: ["model", "field"],
    where: { uploadId: id },
    _count: { _all: true },
  });
  const columns = new Set(
    [upload, ...used].flatMap(({ model, field }) => findColumn(context.admin, { model, field }) ?? []),
  );
  for (const column of [...columns].filter((each) => maySee(context, each))) {
    const held = await heldByUses(context, column, [id]);
    if (held.some((text) => idsHeldBy(column, text).includes(id))) return true;
    const isKnown = column.isInText
      ? await wasInText(context, column, id)
      : (await unknownAmong(context, column, [value])).length === 0;
    if (isKnown) return true;
  }
  for (const plugin of context.admin.plugins)
    if ((await plugin.lendFiles?.(context, [id]))?.length) return true;
  return false;
}

/** Whether a revert could bring it back. Searching the texts themselves would read the whole table. */
async function wasInText(context: Context, column: UploadColumn, uploadId: string): Promise<boolean> {
  if (!mayWrite(context, column)) return false;
  const uses = await table(context.db, USE_MODEL).findMany({
    where: { uploadId, ...namesOf(column) },
    select: { key: true },
    take: TEXTS_IN_QUERY,
  });
  const edits = await table(context.db, EDIT_MODEL).findMany({
    where: {
      ...whereInScope(context),
      model: column.model.name,
      key: { in: uses.map(({ key }) => key) },
      action: { in: ["CHANGED", "DELETED"] },
      values: { path: [column.field, "0"], string_contains: uploadId },
    },
    select: { change: true, action: true, key: true, ownerModel: true, ownerKey: true },
    orderBy: [{ id: "desc" }],
    take: TEXTS_IN_QUERY,
  });
  // A merge deletes one record before it gives its values to the other.
  for (const edit of edits)
    if (edit.change === context.change || (await maySeeEdit(context, column.model, edit))) return true;
  return false;
}

/**
 * A user may attach their own new upload, what a record that they can read holds in this column, as in a duplicate,
 * and what a revert brings back. A public column also takes the address of any file that is not Staple's.
 */
export async function findRefused(
  context: Context,
  column: UploadColumn,
  texts: string[],
): Promise<string[]> {
  const doubtful = texts.filter((text) => uploadIdIn(text) ?? !isHarmless(column, text));
  if (doubtful.length === 0) return [];
  const ids = doubtful.flatMap((text) => uploadIdIn(text) ?? []);
  const uploads = await findUploads(context, { id: { in: ids } });
  const own = uploads.filter(
    (upload) =>
      isPendingFor(context, upload) &&
      findColumn(context.admin, upload) === findColumn(context.admin, namesOf(column)),
  );
  let left = without(
    doubtful,
    own.map(({ value }) => value),
  );
  if (left.length === 0 || !maySee(context, column)) return left;

  left = without(left, await heldByUses(context, column, ids));
  const existing = new Set(uploads.map(({ id }) => id));
  const isGone = (text: string): boolean => {
    const id = uploadIdIn(text);
    return id !== undefined && !existing.has(id);
  };
  return [
    ...left.filter(isGone),
    ...(await unknownAmong(
      context,
      column,
      left.filter((text) => !isGone(text)),
    )),
  ];
}

/** Staple signs no URL for such a text, so it shows nothing that was not open to all. */
function isHarmless({ public: isPublic, holds, storage }: UploadColumn, text: string): boolean {
  const isOpenKey = holds === "key" && storage?.publicUrl !== undefined && !text.includes(":");
  return isPublic === true && (isAddress(text) || isOpenKey);
}

function without(texts: string[], known: unknown[]): string[] {
  const set = new Set(known);
  return texts.filter((text) => !set.has(text));
}

/** What the readable records hold that Staple has put these uploads into. It needs no index on the column. */
async function heldByUses(context: Context, column: UploadColumn, ids: string[]): Promise<unknown[]> {
  const uses = await table(context.db, USE_MODEL).findMany({
    where: { uploadId: { in: ids }, ...namesOf(column), releasedAt: null },
    select: { key: true },
    take: ids.length + MOST_USES,
  });
  const keys = decodeKeys(
    column.model,
    uses.map(({ key }) => String(key)),
  );
  const rows =
    keys.length > 0 ? await readable(context, column.model).findByKeys(keys, { [column.field]: true }) : [];
  return rows.map((row) => row[column.field]);
}

/** Those of these texts that are in no record that the user may read, and in no change that they could revert. */
async function unknownAmong(context: Context, column: UploadColumn, texts: string[]): Promise<string[]> {
  if (texts.length === 0) return [];
  const { model, field } = column;
  const held = await readable(context, model).findMany({
    where: { [field]: { in: texts } },
    select: { [field]: true },
  });
  const left = without(
    texts,
    held.map((row) => row[field]),
  );
  if (!mayWrite(context, column)) return left;

  const replaced = new Set<unknown>();
  for (const some of inChunks(left, TEXTS_IN_QUERY)) {
    const edits = await table(context.db, EDIT_MODEL).findMany({
      where: {
        ...whereInScope(context),
        model: model.name,
        action: { in: ["CHANGED", "DELETED"] },
        OR: some.map((text) => ({ values: { path: [field, "0"], equals: text } })),
      },
    });
    for (const edit of edits) {
      const old = (edit.values as Record<string, string[]>)[field]?.[0];
      // A merge deletes one record before it gives its values to the other.
      const isOfThisSave = edit.change === context.change;
      if (!replaced.has(old) && (isOfThisSave || (await maySeeEdit(context, model, edit)))) replaced.add(old);
    }
  }
  return without(left, [...replaced]);
}
