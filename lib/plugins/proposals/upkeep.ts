// Removes proposals that are old, or about something that is erased.
import type { RecordName } from "../../engine/catalog";
import type { Context } from "../../engine/context";
import { daysFromNow } from "../../engine/days";
import { ERASED_USER } from "../../engine/history/edits";
import { EDIT_MODEL, USER_MODEL } from "../../engine/model/own-names";
import { table } from "../../engine/model/table";
import type { Transaction } from "../../engine/model/types";
import { keepUploads } from "./files";
import { PROPOSAL_MODEL } from "./stored-proposals";

const KEPT_FOR_DAYS = 90;

/** One that waits is kept for good. */
export async function sweepProposals(db: Transaction): Promise<void> {
  const proposals = table(db, PROPOSAL_MODEL);
  await proposals.deleteMany({ where: { decidedAt: { lt: daysFromNow(-KEPT_FOR_DAYS) } } });
  const holding = await proposals.findMany({ where: { files: { isEmpty: false } }, select: { files: true } });
  await keepUploads(
    db,
    holding.flatMap(({ files }) => files as string[]),
  );
}

/** Returns the ids of their uploads. */
export async function eraseProposals(
  { db }: Context,
  record: RecordName,
  parts: RecordName[],
): Promise<string[]> {
  const userId = record.model === USER_MODEL ? Number(record.key) : undefined;
  const names = [record, ...parts].map(({ model, key }) => `${model} ${key}`);
  const where = { OR: [{ ...record }, { records: { hasSome: names } }, ...(userId ? [{ userId }] : [])] };
  const erased = await table(db, PROPOSAL_MODEL).findMany({ where, select: { files: true } });
  await table(db, PROPOSAL_MODEL).deleteMany({ where });
  if (userId)
    await table(db, EDIT_MODEL).updateMany({
      where: { approverId: userId },
      data: { approverId: null, approverName: ERASED_USER.key },
    });
  return erased.flatMap(({ files }) => files as string[]);
}
