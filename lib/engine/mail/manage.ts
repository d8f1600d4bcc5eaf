// What people see of the mail, and what administrators can do with it.
import { ADMINISTRATOR, authorizeAdministrator } from "../access/rules";
import type { Context } from "../context";
import { formatDate } from "../fields/date-formats";
import { NOT_AN_EMAIL } from "../fields/text";
import { type Message, msg } from "../i18n/translatable";
import { translate, translator } from "../i18n/translate";
import type { Model } from "../model/metadata";
import { MAIL_MODEL } from "../model/own-names";
import { table, transaction } from "../model/table";
import { isUuid } from "../model/uuid";
import { type OutboxPage, sendAgain, viewOutbox } from "../outbox/manage";
import type { SendState } from "../outbox/outbox";
import { Refusal } from "../refusal";
import { isMailAddress } from "./addresses";
import { MAIL_OUTBOX, mailerFor } from "./queue-mail";
import type { StoredMail } from "./send-mail";
import { readMailSettings } from "./settings";

type ShownMail = Omit<
  StoredMail,
  "html" | "toName" | "messageId" | "references" | "isAutomatic" | "linkMinutes"
> & {
  attachments: { name: string }[];
};

export const SET_SMTP_URL = msg(
  "No mail server is set, so mail is kept here and not sent. Set SMTP_URL and MAIL_FROM.",
);

export function viewMail(context: Context, query: URLSearchParams): Promise<OutboxPage<ShownMail>> {
  const columns = {
    to: true,
    cc: true,
    replyTo: true,
    subject: true,
    text: true,
    attachments: { select: { name: true } },
  };
  return viewOutbox(context, MAIL_OUTBOX, columns, query);
}

function requireServer(context: Context): void {
  authorizeAdministrator(context);
  if (!readMailSettings()) throw new Refusal(SET_SMTP_URL);
}

export async function retryMail(context: Context, id: string): Promise<Message> {
  requireServer(context);
  const isQueued = await sendAgain(context, MAIL_OUTBOX, id, ["QUEUED", "FAILED", "UNSENT"]);
  return msg(isQueued ? "It will be sent in a moment." : "That has already been sent.");
}

export async function sendTestMail(context: Context, address: string): Promise<Message> {
  requireServer(context);
  const email = address.trim();
  if (!isMailAddress(email)) throw new Refusal(NOT_AN_EMAIL);
  await transaction(context.db, (db) =>
    mailerFor({ ...context, db })({
      to: { email, language: context.user.language },
      subject: msg("Test mail"),
      body: [
        msg("Mail from this site arrives. Check that the link leads to it."),
        { button: msg("Go to the dashboard"), href: context.admin.urls.home },
      ],
    }),
  );
  return msg("It will be sent in a moment.");
}

/** For a record's page, which the caller has checked that the user may read. The address and the reason may be hidden from them. */
export async function describeFailedMail(context: Context, model: Model, key: string): Promise<string[]> {
  const failed = (await table(context.db, MAIL_MODEL).findMany({
    where: { model: model.name, key, state: "FAILED" },
    select: { createdAt: true, to: true, reason: true },
    orderBy: [{ createdAt: "desc" }],
    take: 3,
  })) as unknown as StoredMail[];
  const t = translator(context.user);
  return failed.map(({ createdAt, to, reason }) => {
    const time = formatDate(createdAt, "moment", context.user);
    return context.user.role === ADMINISTRATOR
      ? t("The mail of {time} to {address} was not delivered: {reason}", {
          time,
          address: to,
          reason: t.text(reason ?? ""),
        })
      : t("The mail of {time} was not delivered. An administrator can see why.", { time });
  });
}

export interface Delivery {
  state: SendState;
  /** Why it has not been delivered. */
  reason?: string;
}

/** By the mail's id, for as long as the mail is kept. */
export async function findDeliveries({ db, user }: Context, ids: string[]): Promise<Map<string, Delivery>> {
  const query = {
    where: { id: { in: ids.filter(isUuid) } },
    select: { id: true, state: true, reason: true },
  };
  const mails = (ids.length > 0
    ? await table(db, MAIL_MODEL).findMany(query)
    : []) as unknown as StoredMail[];
  return new Map(
    mails.map(({ id, state, reason }) => [
      id,
      { state, reason: reason && state !== "SENT" ? translate(reason, user) : undefined },
    ]),
  );
}
