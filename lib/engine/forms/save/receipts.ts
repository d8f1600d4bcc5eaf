// A receipt is stored with each save, so that the same submission sent again is answered and not stored.
import { hash } from "node:crypto";
import type { Context } from "../../context";
import { daysFromNow } from "../../days";
import { keyOf } from "../../model/keys";
import { modelOf } from "../../model/lookup";
import { RECEIPT_MODEL } from "../../model/own-names";
import { runSql, sqlTable, table } from "../../model/table";
import type { Transaction } from "../../model/types";
import { PROBE, TOKEN } from "../names";
import { readButton } from "../read/intent";
import { Submission } from "../read/submission";
import { allEntries, allInputs, type FormState, isEntryChanged, type SectionState } from "../state";

export interface Receipt {
  /** The key of the form's own record. */
  key: string | null;
  message: string;
  /** Names this save in the history. */
  change?: string;
  /** The sections that were saved. */
  saved: string[];
  /** The sections that hold changes which were not. */
  unsaved: string[];
  /** For each row that was created, the path that it had and the one that it has now. */
  rows: Record<string, string>;
}

const KEPT_FOR_DAYS = 7;

/**
 * The page's token and all that was typed: going Back and changing a value makes a new submission,
 * but pressing a different "save everything" button does not. Null if the sender gave no token.
 */
export function receiptId({ user }: Context, submission: Submission, scope: unknown[]): string | null {
  if (!submission.text(TOKEN)) return null;
  const typed = submission.pairs.filter(([name]) => !readButton(name) && name !== PROBE);
  return hash("sha256", JSON.stringify([user.id, scope, typed]));
}

/** Returns the earlier receipt, if there is one. A twin that is still being saved is waited for. */
export async function claimReceipt({ admin, db }: Context, id: string): Promise<Receipt | null> {
  const receipts = sqlTable(modelOf(admin.schema, RECEIPT_MODEL));
  const claim = `INSERT INTO ${receipts} (id) VALUES ($1) ON CONFLICT DO NOTHING RETURNING id`;
  if ((await runSql(db, claim, id)).length > 0) return null;
  const [earlier] = await table(db, RECEIPT_MODEL).findMany({ where: { id } });
  return (earlier?.outcome ?? null) as Receipt | null;
}

export async function fileReceipt({ db }: Context, id: string, outcome: Receipt): Promise<void> {
  await table(db, RECEIPT_MODEL).updateMany({ where: { id }, data: { outcome } });
}

/**
 * A receipt for one section of a stored record, for sections that add something each time they are saved.
 * It knows the section again when another button is pressed, or another section has been typed in.
 */
export function sectionReceiptId(
  context: Context,
  { submission, form, root }: FormState,
  state: SectionState,
): string | null {
  const adds = allEntries([state]).some(({ entry }) => !entry.draft.stored && isEntryChanged(entry));
  if (
    !form.model ||
    !root.stored ||
    !(adds || allInputs([state]).some(({ field, touched }) => touched && field.isPlain))
  )
    return null;
  const own = submission.pairs.filter(([name]) => name === TOKEN || name.startsWith(`${state.path}.`));
  return receiptId(context, new Submission(own), [
    form.name,
    keyOf(form.model, root.stored),
    state.path,
    "section",
  ]);
}

export async function findReceipts({ db }: Context, ids: string[]): Promise<string[]> {
  const found =
    ids.length > 0
      ? await table(db, RECEIPT_MODEL).findMany({ where: { id: { in: ids } }, select: { id: true } })
      : [];
  return found.map(({ id }) => String(id));
}

export async function addReceipts({ db }: Context, ids: string[]): Promise<void> {
  if (ids.length > 0) await table(db, RECEIPT_MODEL).createMany({ data: ids.map((id) => ({ id })) });
}

export async function forgetOldReceipts(db: Transaction): Promise<void> {
  const cutoff = daysFromNow(-KEPT_FOR_DAYS);
  await table(db, RECEIPT_MODEL).deleteMany({ where: { createdAt: { lt: cutoff } } });
}
