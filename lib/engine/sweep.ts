import type { Admin } from "./admin";
import { removeAbandonedFiles } from "./files/stored-files";
import { forgetOldReceipts } from "./forms/save/receipts";
import { forgetOldJobs } from "./jobs/manage";
import type { Transaction } from "./model/types";
import { forgetOldOutgoing } from "./outbox/manage";
import { forgetOldImports } from "./transfer/import-jobs";
import { emptyOldTrash } from "./trash/trash";

/** Removes what the engine no longer needs. Any number of instances may run it at once. */
export async function sweep({ schema }: Admin, db: Transaction): Promise<void> {
  await forgetOldReceipts(db);
  await emptyOldTrash(db);
  await forgetOldImports(db);
  await forgetOldJobs(db);
  await forgetOldOutgoing(db);
  await removeAbandonedFiles(schema, db);
}
