// Who has a record's page open. The page reports that every few seconds, since a browser may close without a word.
import { isSharedWithOthers } from "../../engine/access/in-scope";
import type { Context } from "../../engine/context";
import { daysFromNow } from "../../engine/days";
import type { Model } from "../../engine/model/metadata";
import { PRESENCE_MODEL, STAPLE_SCHEMA } from "../../engine/model/own-names";
import { runSql, table } from "../../engine/model/table";
import type { Transaction } from "../../engine/model/types";

const GONE_AFTER_MS = 30_000;

/** The names of the others. The caller has checked that the user may read the record. */
export async function findViewers(context: Context, model: Model, key: string): Promise<string[]> {
  if (isSharedWithOthers(context, model)) return [];
  const { db, user } = context;
  const seenAt = { gt: new Date(Date.now() - GONE_AFTER_MS) };
  const others = await table(db, PRESENCE_MODEL).findMany({
    where: { model: model.name, key, seenAt, userId: { not: user.id } },
    orderBy: [{ userId: "asc" }],
    take: 10,
  });
  return others.map(({ userName }) => String(userName));
}

export async function recordPresence({ db, user }: Context, model: Model, key: string): Promise<void> {
  await runSql(
    db,
    `INSERT INTO ${STAPLE_SCHEMA}."${PRESENCE_MODEL}" (model, key, "userId", "userName", "seenAt")
     VALUES ($1, $2, $3::int, $4, $5::timestamptz)
     ON CONFLICT (model, key, "userId") DO UPDATE SET "userName" = excluded."userName", "seenAt" = excluded."seenAt"
     RETURNING key`,
    model.name,
    key,
    user.id,
    user.name,
    new Date().toISOString(),
  );
}

export async function clearPresence({ db, user }: Context, model: Model, key: string): Promise<void> {
  await table(db, PRESENCE_MODEL).deleteMany({ where: { model: model.name, key, userId: user.id } });
}

export async function forgetOldViewers(db: Transaction): Promise<void> {
  await table(db, PRESENCE_MODEL).deleteMany({ where: { seenAt: { lt: daysFromNow(-1 / 24) } } });
}
