// The job that hands a stored mail to the SMTP server.
import { randomUUID } from "node:crypto";
import { isIP } from "node:net";
import { domainToASCII } from "node:url";
import type { Context } from "../../engine/context";
import { isOneMailbox } from "../../engine/fields/email-addresses";
import { msg } from "../../engine/i18n/translatable";
import { MAIL_MODEL } from "../../engine/model/own-names";
import { runSql, table } from "../../engine/model/table";
import { siteOrigin } from "../../engine/site-url";
import { type Attempt, queueBatch, sendBatch } from "../jobs/outbox/outbox";
import { type Copy, findCopies, mailIdOf, reportFailure } from "./copies";
import { accessTokenFor } from "./oauth";
import { MAIL_IS_OFF, MAIL_OUTBOX } from "./queue-mail";
import { contentIdOf, inlineUrl } from "./render";
import { readMailSettings } from "./settings";
import { sendWithLink } from "./sign-in-links";

export interface StoredMail extends Copy {
  messageId: string;
  references: string[];
  toName: string | null;
  cc: string[];
  replyTo: string | null;
  subject: string;
  text: string;
  html: string;
  linkMinutes: number | null;
}

interface SmtpError extends Error {
  code?: string;
  response?: string;
  responseCode?: number;
}

const NO_ADDRESS: Attempt = {
  state: "FAILED",
  reason: msg("That is no address that mail can be sent to.").key,
};
/** These keep out-of-office notes from answering. */
const AUTOMATIC = { "Auto-Submitted": "auto-generated", "X-Auto-Response-Suppress": "OOF, AutoReply" };
/** Gmail and Microsoft 365 answer with a permanent code once the sender's daily limit is used up. This does not match a full mailbox. */
const SENDING_LIMIT =
  /^5\d\d[ -]5\.4\.5\b|\b(daily|hourly|sending) [\w ]{0,30}(limit|quota)|SubmissionQuotaExceeded/i;
const TIMEOUTS = { connectionTimeout: 15_000, greetingTimeout: 15_000, socketTimeout: 60_000 };

export async function runMailJob(context: Context, batch: string): Promise<void> {
  const rows = table(context.db, MAIL_MODEL);
  const sql = `SELECT id::text FROM staple."StapleMail" WHERE batch = $1::uuid AND state = 'QUEUED' FOR UPDATE`;
  const [own, ...others] = await runSql(context.db, sql, batch);
  if (!own) return;
  // The copies that a migration made of an older mail share its batch, in which one would wait for another.
  for (const where of others) {
    const data = { batch: randomUUID() };
    await rows.updateMany({ where, data });
    await queueBatch(context, MAIL_OUTBOX, data.batch);
  }
  await sendBatch(context, MAIL_OUTBOX, batch, (stored: StoredMail) =>
    sendWithLink(context.db, stored, (mail) => send(context, mail)),
  );
  const [copy] = await findCopies(context.db, [String(own.id)]);
  if (copy?.state === "FAILED") await reportFailure(context, copy);
}

async function send({ db }: Context, mail: StoredMail): Promise<Attempt> {
  const settings = readMailSettings();
  if (!settings) return MAIL_IS_OFF;
  if (!isOneMailbox(mail.to)) return NO_ADDRESS;
  const files = await table(db, "StapleMailAttachment").findMany({
    where: { mailId: mailIdOf(mail) },
    orderBy: [{ id: "asc" }],
  });
  const [first = mail] = (await table(db, MAIL_MODEL).findMany({
    where: { id: mailIdOf(mail) },
    select: { to: true, toName: true },
  })) as Pick<StoredMail, "to" | "toName">[];
  // Loaded only now, since many installations send no mail.
  const { createTransport } = await import("nodemailer-10");
  const mailbox = (address: string): { name: string; address: string } => ({ name: "", address });
  const message = {
    envelope: { from: settings.from.address, to: [mail.to] },
    from: settings.from,
    to: isOneMailbox(first.to) ? { name: first.toName ?? "", address: first.to } : undefined,
    cc: mail.cc.map(mailbox),
    replyTo: mail.replyTo ? mailbox(mail.replyTo) : undefined,
    messageId: mail.messageId,
    date: mail.createdAt,
    inReplyTo: mail.references.at(-1),
    // Some servers replace the Message-ID. An answer copies this list, and so still has the id that Staple knows.
    references: [...mail.references, mail.messageId],
    headers: mail.isAutomatic ? AUTOMATIC : {},
    subject: mail.subject,
    text: mail.text,
    html: mail.html,
    attachments: files.map(({ name, content }) => ({
      filename: String(name),
      content: Buffer.from(content as Uint8Array),
      cid: mail.html.includes(`src="${inlineUrl(String(name))}"`) ? contentIdOf(String(name)) : undefined,
    })),
  };
  try {
    const accessToken = await accessTokenFor(settings.server);
    const { response } = await createTransport({
      ...settings.server,
      ...(accessToken && { auth: { type: "OAuth2", user: settings.server.auth?.user, accessToken } }),
      ...TIMEOUTS,
      name: greetingName(settings.from.address),
    }).sendMail(message);
    return { state: "SENT", reason: response };
  } catch (error) {
    return failureOf(error as SmtpError);
  }
}

/** The machine's own name is unsuitable: in a container it has no dot, and Google's relay then defers the mail. */
function greetingName(from: string): string {
  const { hostname } = new URL(siteOrigin());
  return hostname.includes(".") && !isIP(hostname) ? hostname : domainToASCII(from.split("@")[1] ?? "");
}

/** Only a rejection of the mail itself is permanent. A login or TLS failure ends once the settings are corrected. */
function failureOf({ code = "", responseCode = 0, response = "", message }: SmtpError): Attempt {
  const isRejected = responseCode >= 500 && responseCode !== 530 && ["EENVELOPE", "EMESSAGE"].includes(code);
  const isPermanent = isRejected && !SENDING_LIMIT.test(response);
  return { state: isPermanent ? "FAILED" : "QUEUED", reason: response || message || code };
}
