// A receipt is stored with each save, so that the same submission sent again is answered and not stored.
import { hash } from "node:crypto";
import type { Context } from "../context";
import { table } from "../model/table";
import type { Transaction } from "../model/types";
import { readButton } from "./intent";
import { TOKEN } from "./names";
import type { Submission } from "./submission";

export interface Receipt {
  /** The key of the form's own record. */
  key: string | null;
  message: string;
  /** The sections that were saved. */
  saved: string[];
  /** The sections that hold changes which were not. */
  unsaved: string[];
}

const MODEL = "StapleReceipt";
const KEPT_FOR_DAYS = 7;

/**
 * The page's token and all that was typed: going Back and changing a value makes a new submission,
 * but pressing a different "save everything" button does not. Null if the sender gave no token.
 */
export function receiptId({ user }: Context, submission: Submission, scope: unknown[]): string | null {
  if (!submission.text(TOKEN)) return null;
  const typed = submission.pairs.filter(([name]) => !readButton(name));
  return hash("sha256", JSON.stringify([user.id, scope, typed]));
}

/** Returns the earlier receipt, if there is one. A twin that is still being saved is waited for. */
export async function claimReceipt({ db }: Context, id: string): Promise<Receipt | null> {
  const { count } = await table(db, MODEL).createMany({ data: [{ id }], skipDuplicates: true });
  if (count > 0) return null;
  const [earlier] = await table(db, MODEL).findMany({ where: { id } });
  return (earlier?.outcome ?? null) as Receipt | null;
}

export async function fileReceipt({ db }: Context, id: string, outcome: Receipt): Promise<void> {
  await table(db, MODEL).updateMany({ where: { id }, data: { outcome } });
}

export async function forgetOldReceipts(db: Transaction): Promise<void> {
  const cutoff = new Date(Date.now() - KEPT_FOR_DAYS * 24 * 60 * 60 * 1000);
  await table(db, MODEL).deleteMany({ where: { createdAt: { lt: cutoff } } });
}
