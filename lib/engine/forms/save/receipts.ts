// Each save stores a receipt (an idempotency record). A repeated submission gets that receipt, and is not saved again.
import { hash } from "node:crypto";
import type { Context } from "../../context";
import { daysFromNow } from "../../days";
import { modelOf } from "../../model/lookup";
import { RECEIPT_MODEL } from "../../model/own-names";
import { runSql, sqlTable, table } from "../../model/table";
import type { Transaction } from "../../model/types";
import type { Form, SaveResult, Subject } from "../form";
import { DIGEST, isControl, PROBE, removeName, sectionTokenName, TOKEN } from "../names";
import { isButton } from "../read/intent";
import type { Submission } from "../read/submission";

export interface Receipt extends SaveResult {
  /** The key of the form's own record. */
  key: string | null;
  message: string;
  /** Names this save in the history. */
  change?: string;
  /** Added by a plugin, and not stored: the URL of a page that undoes this save. */
  undo?: string;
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
export function receiptId(
  { user }: Context,
  form: Form<unknown>,
  subject: Subject,
  submission: Submission,
  section: string | null,
): string | null {
  if (!submission.text(TOKEN)) return null;
  const typed = submission.without((name) => isButton(name) || name === PROBE);
  const isNewRecord = form.model !== null && subject.key == null;
  const content = submission.has(DIGEST)
    ? [submission.text(TOKEN), submission.text(DIGEST)]
    : isNewRecord
      ? newRecordOf(form, typed)
      : [section, typed.pairs];
  return hash("sha256", JSON.stringify([user.id, form.name, subject, content]));
}

/** The same on every page that led from one empty form, whatever errors, searches and empty rows came between. */
function newRecordOf({ sections }: Form<unknown>, typed: Submission): unknown {
  const token = sections.map(({ name }) => typed.text(sectionTokenName(name))).find(Boolean);
  const values = typed.pairs.filter(
    ([name, text]) => text !== "" && (!isControl(name) || name.endsWith(removeName(""))),
  );
  // A browser may send the ticked choices of one input in any order.
  const names = new Set(values.map(([name]) => name));
  return [
    token ?? typed.text(TOKEN),
    [...names].map((name) => [name, typed.all(name).filter(Boolean).sort()]),
  ];
}

/** Returns the receipt of an earlier identical submission, if any. It waits for one that is still being saved. */
export async function claimReceipt({ admin, db }: Context, id: string): Promise<Receipt | null> {
  const receipts = sqlTable(modelOf(admin.schema, RECEIPT_MODEL));
  const claim = `INSERT INTO ${receipts} (id) VALUES ($1) ON CONFLICT DO NOTHING RETURNING id`;
  if ((await runSql(db, claim, id)).length > 0) return null;
  const [earlier] = await table(db, RECEIPT_MODEL).findMany({ where: { id } });
  return (earlier?.outcome ?? null) as Receipt | null;
}

export async function storeReceipt({ db }: Context, id: string, outcome: Receipt): Promise<void> {
  await table(db, RECEIPT_MODEL).updateMany({ where: { id }, data: { outcome } });
}

/** Those of these ids that have a receipt. */
export async function findReceipts({ db }: Context, ids: string[]): Promise<Set<unknown>> {
  if (ids.length === 0) return new Set();
  const found = await table(db, RECEIPT_MODEL).findMany({ where: { id: { in: ids } }, select: { id: true } });
  return new Set(found.map(({ id }) => id));
}

export async function addReceipts({ db }: Context, additions: { receiptId: string }[]): Promise<void> {
  const data = additions.map(({ receiptId: id }) => ({ id }));
  if (data.length > 0) await table(db, RECEIPT_MODEL).createMany({ data, skipDuplicates: true });
}

export async function forgetOldReceipts(db: Transaction): Promise<void> {
  const cutoff = daysFromNow(-KEPT_FOR_DAYS);
  await table(db, RECEIPT_MODEL).deleteMany({ where: { createdAt: { lt: cutoff } } });
}
