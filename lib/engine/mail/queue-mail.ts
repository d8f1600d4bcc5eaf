import { randomUUID } from "node:crypto";
import type { Context } from "../context";
import type { Draft } from "../drafts/draft";
import { readFile } from "../files/stored-files";
import { chooseLanguage } from "../i18n/languages";
import { msg } from "../i18n/translatable";
import { MAIL } from "../jobs/names";
import { limits } from "../limits";
import { carry, keyOf } from "../model/keys";
import { modelOf } from "../model/lookup";
import type { Model, Row } from "../model/metadata";
import { MAIL_MODEL, USER_MODEL } from "../model/own-names";
import { table } from "../model/table";
import { checkOptions } from "../options/check-options";
import { OPTIONS } from "../options/options";
import { type Attempt, type Outbox, queueBatch } from "../outbox/outbox";
import { naming, Refusal } from "../refusal";
import type { Locale } from "../user";
import type { Mail, Recipient, SendMail } from "../mail-declaration";
import type { Transaction } from "../model/types";
import { countThisHour } from "../throttle";
import { isMailAddress, mailboxOf } from "./addresses";
import { oneLine, renderMail } from "./render";
import { isOwnAddress, readMailSettings } from "./settings";
import { joinThread, type RecordName } from "./threads";

export const MAIL_OUTBOX: Outbox = { model: MAIL_MODEL, job: MAIL, label: msg("Send a mail") };

export const MAIL_IS_OFF: Attempt = { state: "UNSENT", reason: msg("No mail server was set.").key };
export const NO_ADDRESS: Attempt = {
  state: "FAILED",
  reason: msg("That is no address that mail can be sent to.").key,
};

const TO_ITSELF: Attempt = { state: "UNSENT", reason: msg("Staple never writes to its own address.").key };
const CAPPED: Attempt = {
  state: "UNSENT",
  reason: msg("Too much automatic mail has been sent in the last hour, perhaps to a robot.").key,
};

export type Subject = Pick<Draft, "model" | "values">;

/** The record that `about` names, or else the one that is being worked on. Null while that has no key. */
export function recordAbout(
  { admin }: Context,
  about: Mail["about"],
  subject?: Subject,
): { model: Model; row: Row } | null {
  const [model, row] = about
    ? [modelOf(admin.schema, about[0]), about[1] as Row]
    : [subject?.model, subject?.values];
  return model && row && carry(row, model.key) ? { model, row } : null;
}

/** The `sendMail` that hooks, actions and jobs are given. `subject` is the record that they work on. */
export function mailerFor(context: Context, subject?: Subject): SendMail {
  return async (mail) => {
    naming("sendMail", () => checkOptions(mail, OPTIONS.mail));
    // What a person has typed beside a revert is no part of it.
    if (context.importing || (context.sendsNoMail && !mail.personal)) return [];
    const record = recordAbout(context, mail.about, subject);
    const about = record && { model: record.model.name, key: keyOf(record.model, record.row) };
    if (mail.thread && !about) throw new Error("A mail with thread: true must be about a stored record.");
    const attachments = await loadAttachments(context, mail);
    const ids: string[] = [];
    for (const recipient of [mail.to].flat())
      ids.push(await store(context, mail, recipient, about, attachments));
    return ids;
  };
}

async function store(
  context: Context,
  mail: Mail,
  recipient: Recipient,
  about: RecordName | null,
  attachments: Row[],
): Promise<string> {
  const { email, name, language } = typeof recipient === "string" ? { email: recipient } : recipient;
  const [id, to] = [randomUUID(), oneLine(email)];
  const messageId = `<${id}@${readMailSettings()?.from.address.split("@")[1] ?? "staple.invalid"}>`;
  const outcome = await firstStateOf(context, to, about);
  const data = {
    ...about,
    ...outcome,
    ...renderMail(mail, await localeOf(context, to, language)),
    id,
    batch: id,
    messageId,
    references:
      mail.thread && about
        ? await joinThread(context.db, about, messageId, context.answersMail?.messageId)
        : [],
    isAutomatic: !mail.personal,
    to,
    toName: name && oneLine(name),
    cc: (mail.cc ?? []).filter((each) => isMailAddress(each) && !isOwnAddress(each) && each !== to),
    replyTo: mail.replyTo && isMailAddress(mail.replyTo) ? mail.replyTo : null,
    attachments: { create: attachments },
  };
  await table(context.db, MAIL_MODEL).create({ data });
  if (outcome.state === "QUEUED") await queueBatch(context, MAIL_OUTBOX, id);
  return id;
}

async function firstStateOf(context: Context, to: string, about: RecordName | null): Promise<Attempt> {
  if (!isMailAddress(to)) return NO_ADDRESS;
  if (!readMailSettings()) return MAIL_IS_OFF;
  if (context.admin.inbox && isOwnAddress(to)) return TO_ITSELF;
  return context.answersMail && (await isOverCap(context.db, to, about)) ? CAPPED : { state: "QUEUED" };
}

/** Two robots would otherwise answer each other for ever. One that is stopped early uses up nothing of the later caps. */
async function isOverCap(db: Transaction, to: string, about: RecordName | null): Promise<boolean> {
  const caps = Object.entries({
    [`to ${mailboxOf(to)}`]: limits.automaticToAddress,
    ...(about && { [`about ${about.model} ${about.key}`]: limits.automaticForRecord }),
    all: limits.automaticOverall,
  });
  for (const [name, cap] of caps) if ((await countThisHour(db, `automatic mail ${name}`)) > cap) return true;
  return false;
}

async function localeOf({ db }: Context, email: string, language?: string): Promise<Partial<Locale>> {
  const [user] = language
    ? []
    : await table(db, USER_MODEL).findMany({
        where: { email: email.toLowerCase() },
        select: { profile: { select: { locale: true } } },
      });
  return chooseLanguage(language ?? (user?.profile as { locale: string | null } | null)?.locale, null);
}

/** Copies, so that the mail can still be sent after an upload has been removed. */
async function loadAttachments(context: Context, { attachments = [] }: Mail): Promise<Row[]> {
  const files: { name: string; content: Buffer }[] = [];
  for (const given of attachments) {
    const { name, content } = "fileId" in given ? await readFile(context, given.fileId, false) : given;
    files.push({ name: oneLine(name), content: Buffer.from(content) });
    if (files.reduce((sum, file) => sum + file.content.length, 0) > limits.mailBytes)
      throw new Refusal(
        msg("The attachments are over the limit of {megabytes, number} MB for one mail.", {
          megabytes: limits.mailBytes / 2 ** 20,
        }),
      );
  }
  return files;
}
