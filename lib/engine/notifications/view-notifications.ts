// A user's notifications. Those about a record that has left their reach are not shown, or counted.
import { readable } from "../access/readable";
import { mayOpen } from "../access/rules";
import type { Context } from "../context";
import { daysFromNow } from "../days";
import { formatDate } from "../fields/date-formats";
import { groupBy } from "../group-by";
import { type Message, msg, type Translatable } from "../i18n/translatable";
import { translate } from "../i18n/translate";
import { decodeKey, keyOf, whereAny } from "../model/keys";
import { named } from "../model/lookup";
import type { Model, Row } from "../model/metadata";
import { NOTIFICATION_MODEL } from "../model/own-names";
import { selectPaths } from "../model/paths";
import { table } from "../model/table";
import type { Transaction } from "../model/types";
import { recordPath, titleOf } from "../records/titles";

export interface NotificationView {
  id: number;
  message: string;
  title: string;
  href: string;
  time: string;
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

const MOST_SHOWN = 100;
const KEPT_FOR_DAYS = 90;

/** The unread ones first, and of those the newest. */
export async function viewNotifications(context: Context, only?: "unread"): Promise<NotificationView[]> {
  const { admin, db, user } = context;
  if (!admin.notifications) return [];
  const stored = (await table(db, NOTIFICATION_MODEL).findMany({
    where: { userId: user.id, ...(only && { isRead: false }) },
    orderBy: [{ isRead: "asc" }, { id: "desc" }],
    take: MOST_SHOWN,
  })) as unknown as Stored[];

  const records = new Map<string, { title: string; href: string }>();
  for (const [name, group] of groupBy(stored, ({ model }) => model)) {
    const model = named(admin.schema.models, name);
    const resource = model && mayOpen(context, model) && admin.resourceOf(model);
    if (!resource) continue;
    const rows = await readable(context, model).findMany({
      where: whereAny(
        model.key,
        group.flatMap<Row>(({ key }) => decodeKey(model, key) ?? []),
      ),
      select: selectPaths(model.key, resource.title.slice(0, 1)),
    });
    for (const row of rows) {
      const key = keyOf(model, row);
      records.set(`${name} ${key}`, {
        title: titleOf(resource, row, user),
        href: recordPath(resource.path, key),
      });
    }
  }
  return stored.flatMap(({ id, model, key, message, createdAt, isRead }) => {
    const record = records.get(`${model} ${key}`);
    const time = formatDate(createdAt, "moment", user);
    return record ? { ...record, id, isRead, time, message: translate(message, user) } : [];
  });
}

/** The address of each unread one's record. */
export async function findUnread(context: Context): Promise<string[]> {
  return (await viewNotifications(context, "unread")).map(({ href }) => href);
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
