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
import type { Row } from "../model/metadata";
import { MAIL_MODEL, USER_MODEL } from "../model/own-names";
import { table } from "../model/table";
import { checkOptions } from "../options/check-options";
import { OPTIONS } from "../options/options";
import { type Attempt, type Outbox, queueBatch } from "../outbox/outbox";
import { naming, Refusal } from "../refusal";
import type { Locale } from "../user";
import type { Mail, Recipient, SendMail } from "../mail-declaration";
import { oneLine, renderMail } from "./render";
import { isMailAddress, readMailSettings } from "./settings";

export const MAIL_OUTBOX: Outbox = { model: MAIL_MODEL, job: MAIL, label: msg("Send a mail") };

export const MAIL_IS_OFF: Attempt = { state: "UNSENT", reason: msg("No mail server was set.").key };
export const NO_ADDRESS: Attempt = {
  state: "FAILED",
  reason: msg("That is no address that mail can be sent to.").key,
};

/** The `sendMail` that hooks, actions and jobs are given. `subject` is the record that they work on. */
export function mailerFor(context: Context, subject?: Pick<Draft, "model" | "values">): SendMail {
  return async (mail) => {
    naming("sendMail", () => checkOptions(mail, OPTIONS.mail));
    if (context.importing || context.sendsNoMail) return;
    const [model, record] = mail.about
      ? [modelOf(context.admin.schema, mail.about[0]), mail.about[1] as Row]
      : [subject?.model, subject?.values];
    const about =
      model && record && carry(record, model.key) ? { model: model.name, key: keyOf(model, record) } : {};
    const attachments = await loadAttachments(context, mail);
    for (const recipient of [mail.to].flat())
      await store(context, mail, recipient, { ...about, attachments: { create: attachments } });
  };
}

async function store(context: Context, mail: Mail, recipient: Recipient, more: Row): Promise<void> {
  const { email, name, language } = typeof recipient === "string" ? { email: recipient } : recipient;
  const [id, to, settings] = [randomUUID(), oneLine(email), readMailSettings()];
  const outcome = !isMailAddress(to) ? NO_ADDRESS : settings ? { state: "QUEUED" } : MAIL_IS_OFF;
  const data = {
    ...more,
    ...outcome,
    ...renderMail(mail, await localeOf(context, to, language)),
    id,
    batch: id,
    messageId: `<${id}@${settings?.from.address.split("@")[1] ?? "staple.invalid"}>`,
    to,
    toName: name && oneLine(name),
    cc: (mail.cc ?? []).filter(isMailAddress),
    replyTo: mail.replyTo && isMailAddress(mail.replyTo) ? mail.replyTo : null,
  };
  await table(context.db, MAIL_MODEL).create({ data });
  if (outcome.state === "QUEUED") await queueBatch(context, MAIL_OUTBOX, id);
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
