import { randomUUID } from "node:crypto";
import type { RecordName } from "../../engine/catalog";
import type { Context } from "../../engine/context";
import type { Draft } from "../../engine/drafts/draft";
import { isOneMailbox } from "../../engine/fields/email-addresses";
import { readFile } from "../../engine/files/stored-files";
import { chooseLanguage } from "../../engine/i18n/languages";
import { msg } from "../../engine/i18n/translatable";
import { limits } from "../../engine/limits";
import { mapKeyColumns, keyOf } from "../../engine/model/keys";
import { modelOf } from "../../engine/model/lookup";
import type { Model, Row } from "../../engine/model/metadata";
import { MAIL_MODEL, PROFILE_MODEL } from "../../engine/model/own-names";
import { table } from "../../engine/model/table";
import type { Transaction } from "../../engine/model/types";
import { checkOptions, type Shape } from "../../engine/options/check-options";
import { withErrorContext, Refusal } from "../../engine/refusal";
import { countThisHour } from "../../engine/throttle";
import type { Locale } from "../../engine/user";
import { ownPagePath } from "../../next/pages/own-page-path";
import { type Attempt, type Outbox, queueBatch } from "../jobs/outbox/outbox";
import { canonicalAddress } from "./addresses";
import { markReplaced } from "./copies";
import type { Mail, MailPart, Recipient, SendMail } from "./declaration";
import { oneLine, type Rendered, renderHtmlParts, renderMail } from "./render";
import { isOwnAddress, readMailSettings } from "./settings";
import { addMessageId, joinThread } from "./threads";

export const MAIL_OUTBOX: Outbox = {
  model: MAIL_MODEL,
  job: "staple:mail",
  label: msg("Send a mail"),
  logPage: (admin) => ({ label: msg("Mail"), href: ownPagePath(admin, "mail") }),
  retryWhere: { isReplaced: false },
};

export const MAIL_IS_OFF: Attempt = { state: "UNSENT", reason: msg("No mail server was set.").key };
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
  const model = about ? modelOf(admin.schema, about[0]) : subject?.model;
  const row = about ? (about[1] as Row) : subject?.values;
  return model && row && mapKeyColumns(row, model.key) ? { model, row } : null;
}

export const MAIL_OPTIONS = {
  to: "any",
  cc: "list",
  footer: "function",
  replyTo: "text",
  subject: "translatable",
  body: "list",
  attachments: "list",
  about: "list",
  thread: "flag",
  personal: "flag",
  visibleTo: "list",
  replaces: "object",
} satisfies Shape;

/** The `sendMail` that hooks, actions and jobs are given. `subject` is the record that they work on. */
export function mailerFor(context: Context, subject?: Subject): SendMail {
  return async (mail) => {
    withErrorContext("sendMail", () => checkOptions(mail, MAIL_OPTIONS));
    // What a person has typed beside a revert is no part of it.
    if (context.importing || context.isSilent || (context.isQuiet && !mail.personal)) return [];
    if (context.answersMail?.isWithheld) return [];
    const record = recordAbout(context, mail.about, subject);
    const about = record && { model: record.model.name, key: keyOf(record.model, record.row) };
    if (mail.thread && !about) throw new Error("A mail with thread: true must be about a stored record.");
    const htmlParts = await renderHtmlParts(context, mail.body);
    const pictures = [...htmlParts.values()].flatMap((part) => part.pictures);
    const attachments = await loadAttachments(context, [...(mail.attachments ?? []), ...pictures]);
    if (mail.replaces) await markReplaced(context.db, mail.replaces);

    const recipients = [mail.to].flat().map((each) => (typeof each === "string" ? { email: each } : each));
    const cc = copiedAddresses(mail.cc ?? [], recipients);
    const ids = new Map<string, string>();
    for (const recipient of recipients) {
      if (ids.has(normalizeAddress(recipient.email))) continue;
      // Every message names those in CC, and only the first is copied to them.
      const copies = ids.size === 0 ? cc : [];
      const id = await storeCopies(context, mail, { about, recipient, cc, copies, attachments, htmlParts });
      ids.set(normalizeAddress(recipient.email), id);
    }
    return recipients.flatMap(({ email }) => ids.get(normalizeAddress(email)) ?? []);
  };
}

function normalizeAddress(address: string): string {
  return oneLine(address).toLowerCase();
}

/** Each address once, without Staple's own and those that get the mail anyway. */
function copiedAddresses(cc: string[], recipients: { email: string }[]): string[] {
  const taken = new Set(["", ...recipients.map(({ email }) => normalizeAddress(email))]);
  return cc.map(oneLine).filter((address) => {
    const isNew = !taken.has(normalizeAddress(address));
    taken.add(normalizeAddress(address));
    return isNew && !isOwnAddress(address);
  });
}

interface Addressed {
  about: RecordName | null;
  recipient: Exclude<Recipient, string>;
  cc: string[];
  /** Those in `cc` who get a copy of this message. */
  copies: string[];
  attachments: Row[];
  htmlParts: Map<MailPart, Rendered>;
}

/**
 * Stores a row for each copy. Each has a Message-ID of its own, so that a bounce tells which one it returns. All name the
 * first one's in References, so that an answer to any of them joins the thread for every recipient.
 */
async function storeCopies(
  context: Context,
  mail: Mail,
  { about, recipient, cc, copies, attachments, htmlParts }: Addressed,
): Promise<string> {
  const { db, notice } = context;
  const id = randomUUID();
  const to = oneLine(recipient.email);
  const locale = await localeOf(context, to, recipient.language);
  const thread = mail.thread ? about : null;
  const references = thread
    ? await joinThread(db, thread, messageIdOf(id), context.answersMail?.messageId)
    : [];
  const isCapped =
    Boolean(context.answersMail) && !reasonNotToSend(context, to) && (await isOverCap(db, to, about));
  const common = {
    ...about,
    // The same for all, so that they are forgotten together.
    createdAt: new Date(),
    isAutomatic: !mail.personal,
    isNotice: Boolean(notice),
    change: context.change,
    visibleTo: mail.visibleTo,
    cc: cc.filter(isOneMailbox),
    replyTo: mail.replyTo && isOneMailbox(mail.replyTo) ? mail.replyTo : null,
  };

  async function storeCopy(copy: Row & { id: string; to: string }): Promise<void> {
    const outcome = reasonNotToSend(context, copy.to) ?? (isCapped ? CAPPED : { state: "QUEUED" });
    const body = [...mail.body, ...((await mail.footer?.(copy.to)) ?? [])];
    const content = renderMail({ subject: mail.subject, body }, locale, htmlParts);
    // Each copy has a batch of its own, so that it does not wait for one that the server defers.
    const ids = { batch: copy.id, messageId: messageIdOf(copy.id) };
    await table(db, MAIL_MODEL).create({ data: { ...common, ...outcome, ...content, ...copy, ...ids } });
    if (outcome.state === "QUEUED") await queueBatch(context, MAIL_OUTBOX, copy.id);
  }

  const toName = recipient.name && oneLine(recipient.name);
  await storeCopy({ id, to, toName, references, attachments: { create: attachments } });
  const outsideThread = { isOwn: true, isInThread: false };
  if (about && notice?.userId)
    await addMessageId(db, { ...about, ...outsideThread, messageId: messageIdOf(id), userId: notice.userId });
  for (const address of copies) {
    const copyId = randomUUID();
    await storeCopy({ id: copyId, copyOf: id, to: address, references: [...references, messageIdOf(id)] });
    if (thread) await addMessageId(db, { ...thread, ...outsideThread, messageId: messageIdOf(copyId) });
  }
  return id;
}

function messageIdOf(id: string): string {
  return `<${id}@${readMailSettings()?.from.address.split("@")[1] ?? "staple.invalid"}>`;
}

/** Why a copy is not even tried. A malformed address is left to the job, which reports it like any other failure. */
function reasonNotToSend({ admin }: Context, address: string): Attempt | null {
  if (!readMailSettings()) return MAIL_IS_OFF;
  return admin.inbox && isOwnAddress(address) ? TO_ITSELF : null;
}

/** Two robots would otherwise answer each other for ever. One that is stopped early uses up nothing of the later caps. */
async function isOverCap(db: Transaction, to: string, about: RecordName | null): Promise<boolean> {
  const caps = Object.entries({
    [`to ${canonicalAddress(to)}`]: limits.automaticToAddress,
    ...(about && { [`about ${about.model} ${about.key}`]: limits.automaticForRecord }),
    all: limits.automaticOverall,
  });
  for (const [name, cap] of caps) if ((await countThisHour(db, `automatic mail ${name}`)) > cap) return true;
  return false;
}

async function localeOf({ db }: Context, email: string, language?: string): Promise<Partial<Locale>> {
  if (language) return chooseLanguage(language, null);
  const query = { where: { user: { email: email.toLowerCase() } }, select: { locale: true } };
  const [profile] = await table(db, PROFILE_MODEL).findMany(query);
  return chooseLanguage(language ?? (profile?.locale as string | null | undefined), null);
}

/** Copies, so that the mail can still be sent after an upload has been removed. */
async function loadAttachments(
  context: Context,
  attachments: NonNullable<Mail["attachments"]>,
): Promise<Row[]> {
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
