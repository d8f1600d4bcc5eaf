import type { Admin } from "./admin";
import { removeAbandonedFiles } from "./files/stored-files";
import { forgetOldReceipts } from "./forms/save/receipts";
import type { Transaction } from "./model/types";
import { forgetOldCounters } from "./throttle";
import { emptyOldTrash } from "./trash/trash";

/** Removes what the engine and its plugins no longer need. Any number of instances may run it at once. */
export async function sweep(admin: Admin, db: Transaction): Promise<void> {
  await forgetOldReceipts(db);
  await emptyOldTrash(db);
  await forgetOldCounters(db);
  for (const plugin of admin.plugins) await plugin.sweep?.(admin, db);
  // Last, since the others may have let go of files.
  await removeAbandonedFiles(admin.schema, db);
}
