import { keysMatching } from "../../engine/access/records";
import { mayOpen, whereReadable } from "../../engine/access/rules";
import { usersInScopes } from "../../engine/access/in-scope";
import type { Context } from "../../engine/context";
import { labelled, msg } from "../../engine/i18n/translatable";
import { limits } from "../../engine/limits";
import { keyOf } from "../../engine/model/keys";
import type { Model, Row } from "../../engine/model/metadata";
import { NOTIFICATION_MODEL, USER_MODEL } from "../../engine/model/own-names";
import { table } from "../../engine/model/table";
import { checkOptions, type Shape } from "../../engine/options/check-options";
import { loadTitle, recordPath } from "../../engine/records/titles";
import { withErrorContext } from "../../engine/refusal";
import { countThisHour } from "../../engine/throttle";
import type { User } from "../../engine/user";
import { mailerFor, recordAbout, type Subject } from "../mail/queue-mail";
import { readMailSettings } from "../mail/settings";
import type { Notification, Notify } from "./declaration";

export const NOTIFICATION_OPTIONS = {
  to: "any",
  message: "translatable",
  about: "list",
  mail: "object",
} satisfies Shape;

interface Reader extends Context {
  wantsMail: boolean;
}

/** The `notify` that hooks, actions and jobs are given. `subject` is the record that they work on. */
export function notifierFor(context: Context, subject?: Subject): Notify {
  return async (notification) => {
    withErrorContext("notify", () => checkOptions(notification, NOTIFICATION_OPTIONS));
    if (!context.admin.notifications) throw new Error("To use notify, give createAdmin notifications: true.");
    if (context.importing || context.isSilent) return [];
    const record = recordAbout(context, notification.about, subject);
    const path = record && context.admin.resourceOf(record.model)?.path;
    if (!record || !path) throw new Error("A notification must be about a stored record that has a page.");

    const { model, row } = record;
    const key = keyOf(model, row);
    const told: number[] = [];
    for (const candidate of await findReaders(context, [notification.to].flat())) {
      const reader = await ifMayRead(candidate, model, row);
      if (!reader) continue;
      const data = { userId: reader.user.id, model: model.name, key, message: notification.message };
      await table(context.db, NOTIFICATION_MODEL).create({ data: { ...data, change: context.change } });
      if (await shouldMail(reader))
        await mailNotification(reader, notification, record, recordPath(path, key));
      told.push(reader.user.id);
    }
    return told;
  };
}

/** Tells users of one of a plugin's `notifiedPages`. `pageFor` leaves a user out by giving none. */
export async function notifyOfPage(
  context: Context,
  { to, ...about }: { to: number[]; message: Notification["message"]; model: string; key: string },
  pageFor: (reader: Context) => Promise<{ title: string; href: string } | undefined>,
): Promise<void> {
  for (const reader of await findReaders(context, to)) {
    const page = await pageFor(reader);
    if (!page) continue;
    const { id, email, name } = reader.user;
    await table(context.db, NOTIFICATION_MODEL).create({
      data: { userId: id, change: context.change, ...about },
    });
    if (!(await shouldMail(reader))) continue;
    const subject = labelled(about.message, page.title);
    await mailerFor(reader)({
      to: { email, name },
      subject,
      body: [subject, { button: msg("Continue"), href: page.href }],
    });
  }
}

/** The user with this id, if they are active and may read the record. */
export async function findReader(context: Context, id: number, model: Model, row: Row): Promise<User | null> {
  const [reader] = await findReaders(context, [id]);
  return (reader && (await ifMayRead(reader, model, row))?.user) ?? null;
}

async function findReaders(context: Context, ids: number[]): Promise<Reader[]> {
  const others = ids.filter((id) => id !== context.user.id);
  if (others.length === 0) return [];
  const users = await table(context.db, USER_MODEL).findMany({
    where: { id: { in: others }, active: true },
    include: { profile: true },
  });
  return users.map(({ id, email, role, hostId, hostAttributes, profile }) => {
    const { name = email, timeZone = "UTC", dateOrder = "DMY", ...chosen } = (profile ?? {}) as Row;
    const language = chosen.locale ?? undefined;
    const user = {
      id,
      email,
      role,
      hostId: hostId ?? undefined,
      attributes: hostAttributes ?? undefined,
      name,
      timeZone,
      dateOrder,
      language,
    } as User;
    const wantsMail = chosen.notifyByMail !== false;
    // Without `answersMail`, since notifications have a cap of their own.
    return { ...context, user, answersMail: undefined, notice: { userId: user.id }, wantsMail };
  });
}

/** The reader as they are in the first of their scopes in which they may read the record. */
async function ifMayRead(reader: Reader, model: Model, row: Row): Promise<Reader | undefined> {
  for (const user of await usersInScopes(reader))
    if (await mayRead({ ...reader, user }, model, row)) return { ...reader, user };
  return undefined;
}

async function mayRead(reader: Reader, model: Model, row: Row): Promise<boolean> {
  return (
    mayOpen(reader, model) &&
    (await keysMatching(reader, model, [row], whereReadable(reader, model))).size > 0
  );
}

/** The cap is for a bulk action on thousands of records, and for an out-of-office note that answers each mail. */
async function shouldMail({ db, user, wantsMail }: Reader): Promise<boolean> {
  if (!wantsMail) return false;
  return (
    !readMailSettings() || (await countThisHour(db, `notifications ${user.id}`)) <= limits.notificationsByMail
  );
}

/** The title is read as the reader would read it. */
async function mailNotification(
  reader: Reader,
  { message, mail: own }: Notification,
  { model, row }: { model: Model; row: Row },
  href: string,
): Promise<void> {
  const subject = labelled(message, await loadTitle(reader, model, row));
  await mailerFor(reader, { model, values: row })({
    ...(own ?? { subject, body: [subject, { button: msg("Open the record"), href }] }),
    to: { email: reader.user.email, name: reader.user.name },
  });
}
