// A user's notifications. Those about a record that they may no longer read are not shown, or counted.
import { readable } from "../../engine/access/readable";
import { mayOpen } from "../../engine/access/rules";
import type { Context } from "../../engine/context";
import { daysFromNow } from "../../engine/days";
import { formatDate } from "../../engine/fields/date-formats";
import { groupBy } from "../../engine/group-by";
import { type Message, msg, type Translatable } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { decodeKey, keyOf, whereAny } from "../../engine/model/keys";
import { named } from "../../engine/model/lookup";
import type { Model, Row } from "../../engine/model/metadata";
import { NOTIFICATION_MODEL } from "../../engine/model/own-names";
import { selectPaths } from "../../engine/model/paths";
import { table } from "../../engine/model/table";
import type { Transaction } from "../../engine/model/types";
import { recordPath, titleOf } from "../../engine/records/titles";

export interface NotificationView {
  id: number;
  message: string;
  title: string;
  href: string;
  time: string;
  instant: number;
  isRead: boolean;
}

interface Stored {
  id: number;
  createdAt: Date;
  model: string;
  key: string;
  message: Translatable;
  isRead: boolean;
}

/** A page that is no record's, such as a proposal's. */
export interface NotifiedPage {
  key: string;
  title: string;
  href: string;
}

/** Returns those that exist and that the user may open. */
export type FindPages = (context: Context, keys: string[], withTitles: boolean) => Promise<NotifiedPage[]>;

type RecordKey = Pick<Stored, "model" | "key">;

const MOST_SHOWN = 100;
const KEPT_FOR_DAYS = 90;

/** The unread ones first, and of those the newest. */
export async function viewNotifications(context: Context): Promise<NotificationView[]> {
  const { user } = context;
  const stored = await findStored<Stored>(context, {});
  const records = await findRecords(context, stored, true);
  return stored.flatMap(({ id, model, key, message, createdAt, isRead }) => {
    const record = records.get(`${model} ${key}`);
    const time = formatDate(createdAt, "moment", user);
    return record
      ? { ...record, id, isRead, time, instant: createdAt.getTime(), message: translate(message, user) }
      : [];
  });
}

/** The URL of each unread one's record. Every page asks for this, so it loads no message and no title. */
export async function findUnread(context: Context): Promise<string[]> {
  const unread = await findStored<RecordKey>(context, { isRead: false }, { model: true, key: true });
  const records = await findRecords(context, unread, false);
  return unread.flatMap(({ model, key }) => records.get(`${model} ${key}`)?.href ?? []);
}

async function findStored<Found>({ admin, db, user }: Context, where: Row, select?: Row): Promise<Found[]> {
  if (!admin.notifications) return [];
  return (await table(db, NOTIFICATION_MODEL).findMany({
    where: { userId: user.id, ...where },
    select,
    orderBy: [{ isRead: "asc" }, { id: "desc" }],
    take: MOST_SHOWN,
  })) as Found[];
}

/** Those of the records that still exist and that the user may open, by model and key. */
async function findRecords(
  context: Context,
  wanted: RecordKey[],
  withTitles: boolean,
): Promise<Map<string, { title: string; href: string }>> {
  const { admin, user } = context;
  const records = new Map<string, { title: string; href: string }>();
  for (const [name, group] of groupBy(wanted, ({ model }) => model)) {
    const keys = group.map(({ key }) => key);
    for (const { key, ...page } of (await admin.notifiedPages?.get(name)?.(context, keys, withTitles)) ?? [])
      records.set(`${name} ${key}`, page);
    const model = named(admin.schema.models, name);
    const resource = model && mayOpen(context, model) && admin.resourceOf(model);
    if (!resource) continue;
    const rows = await readable(context, model).findMany({
      where: whereAny(
        model.key,
        group.flatMap<Row>(({ key }) => decodeKey(model, key) ?? []),
      ),
      select: selectPaths(model.key, resource.title.slice(0, withTitles ? 1 : 0)),
    });
    for (const row of rows) {
      const key = keyOf(model, row);
      records.set(`${name} ${key}`, {
        title: withTitles ? titleOf(resource, row, user) : "",
        href: recordPath(resource.path, key),
      });
    }
  }
  return records;
}

/** For when the user has opened the record. */
export async function markAsRead({ admin, db, user }: Context, model: Model, key: string): Promise<void> {
  if (!admin.notifications) return;
  const where = { userId: user.id, isRead: false, model: model.name, key };
  await table(db, NOTIFICATION_MODEL).updateMany({ where, data: { isRead: true } });
}

/** `newest` is the id of the last one that the user has been shown. */
export async function markAllAsRead({ db, user }: Context, newest: number): Promise<Message> {
  const where = { userId: user.id, isRead: false, id: { lte: newest } };
  await table(db, NOTIFICATION_MODEL).updateMany({ where, data: { isRead: true } });
  return msg("Done.");
}

export async function forgetOldNotifications(db: Transaction): Promise<void> {
  await table(db, NOTIFICATION_MODEL).deleteMany({
    where: { createdAt: { lt: daysFromNow(-KEPT_FOR_DAYS) } },
  });
}
