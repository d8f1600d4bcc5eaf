// The only place where an upload is removed.
import type { Admin } from "../../engine/admin";
import { daysFromNow, TRASH_DAYS } from "../../engine/days";
import { selectPaths } from "../../engine/model/paths";
import { table, transaction } from "../../engine/model/table";
import type { Transaction } from "../../engine/model/types";
import { logError } from "../../logging/log";
import { DATABASE } from "./database-storage";
import { namesOf, uploadColumns } from "./declaration";
import { addUses } from "./track-uses";
import { findUploads, storageOf, type Upload, UPLOAD_MODEL, USE_MODEL } from "./uploads";

/** The rest wait for the next hour. */
const MOST_AT_ONCE = 2000;
const LONGEST_MS = 20_000;

/** It leaves alone what belongs to a column or a storage that is not declared, since another mount may have those. */
export async function removeUnused(admin: Admin, db: Transaction): Promise<void> {
  const columns = uploadColumns(admin);
  if (columns.length === 0) return;
  const releasedAt = { lt: daysFromNow(-TRASH_DAYS - 1) };
  for (const column of columns.filter(({ keep }) => !keep))
    await table(db, USE_MODEL).deleteMany({ where: { ...namesOf(column), releasedAt } });

  const where = {
    keepUntil: { lt: new Date() },
    uses: { none: {} },
    storage: { in: [DATABASE, ...columns.flatMap(({ storage }) => storage?.name ?? [])] },
    OR: columns.map(namesOf),
  };
  const unused = await findUploads({ db }, where, MOST_AT_ONCE);
  const values = unused.flatMap(({ value }) => value ?? []);
  // The application's own code may have put the text into a record.
  for (const column of values.length > 0 ? columns : []) {
    const { model, field } = column;
    const holding = column.isInText
      ? { OR: unused.map(({ id }) => ({ [field]: { contains: id } })) }
      : { [field]: { in: values } };
    const query = { where: holding, select: selectPaths([...model.key, field]) };
    await addUses({ db }, column, await table(db, model.name).findMany(query));
  }

  const end = Date.now() + LONGEST_MS;
  const failed = new Set<string>();
  for (const upload of unused) {
    if (failed.has(upload.storage) || Date.now() > end) continue;
    await remove(admin, db, upload).catch((error: unknown) => {
      failed.add(upload.storage);
      logError("An unused upload could not be removed. The next clean-up tries again.", error);
    });
  }
}

/** A save or an upload that has come since changes `keepUntil`. If the storage fails, the row stays. */
function remove(admin: Admin, outer: Transaction, upload: Upload): Promise<void> {
  return transaction(outer, async (db) => {
    const { id, keepUntil, objectKey } = upload;
    const { count } = await table(db, UPLOAD_MODEL).deleteMany({ where: { id, keepUntil } });
    if (count > 0) await storageOf({ admin, db }, upload)?.remove(objectKey);
  });
}
