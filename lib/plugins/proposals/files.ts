// A proposal's uploads last as long as it does, and its reviewers may read them.
import type { Context } from "../../engine/context";
import { daysFromNow } from "../../engine/days";
import { FILE_MODEL } from "../../engine/model/own-names";
import { table } from "../../engine/model/table";
import type { Transaction } from "../../engine/model/types";
import type { Typed } from "./typed";

const MODELS = [FILE_MODEL, "StapleUpload"];

/** Each sweep renews it. */
const KEPT_FOR_DAYS = 30;

/** Only the user's own count, or typing an id would lend out someone else's file. */
export async function findOwnFiles({ db, user }: Context, { pairs }: Typed): Promise<string[]> {
  const ids = pairs.flatMap(([, text]) => text.match(/[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/g) ?? []);
  if (ids.length === 0) return [];
  const where = { id: { in: ids }, uploaderId: user.id, keepUntil: { gt: new Date() } };
  const found = await Promise.all(
    MODELS.map((name) => table(db, name).findMany({ where, select: { id: true } })),
  );
  return found.flat().map(({ id }) => String(id));
}

/** An upload whose time is up has gone into a record, which now decides who reads it. */
export async function keepUploads(db: Transaction, ids: string[]): Promise<void> {
  const where = { id: { in: ids }, keepUntil: { gt: new Date(), lt: daysFromNow(KEPT_FOR_DAYS - 1) } };
  for (const name of ids.length > 0 ? MODELS : [])
    await table(db, name).updateMany({ where, data: { keepUntil: daysFromNow(KEPT_FOR_DAYS) } });
}
