// Receives one mail. Its copy, the record that it was received and all its effects are one transaction.
import { randomUUID } from "node:crypto";
import { systemUser } from "../../engine/access/rules";
import type { RecordName } from "../../engine/catalog";
import type { Context } from "../../engine/context";
import { daysFromNow } from "../../engine/days";
import { databaseErrorOf } from "../../engine/drafts/refused-write";
import { storeBytes } from "../../engine/files/stored-files";
import { toolsFor } from "../../engine/forms/tools";
import { INCOMING_MAIL } from "../../engine/history/edits";
import { inOperation } from "../../engine/history/in-operation";
import { readTag } from "../../engine/i18n/languages";
import { msg } from "../../engine/i18n/translatable";
import { keyOf } from "../../engine/model/keys";
import { allowLongWork } from "../../engine/model/long-work";
import { modelOf } from "../../engine/model/lookup";
import type { Row } from "../../engine/model/metadata";
import { INCOMING_MODEL } from "../../engine/model/own-names";
import { runSql, table, transaction } from "../../engine/model/table";
import { uuidOfPieces } from "../../engine/model/uuid";
import { Refusal } from "../../engine/refusal";
import { shorten } from "../../engine/wording";
import { logError } from "../../logging/log";
import { latin1Pieces } from "../mail/latin1-pieces";
import { keepHtml } from "../mail/mime/kept-html";
import { type ParsedMail, parseHead, parseMail, splitMail } from "../mail/mime/parse-mail";
import { isOwnAddress } from "../mail/settings";
import { revokeQuotedLinks } from "../mail/sign-in-links";
import { findReader } from "../notifications/notify";
import { authorshipOf, isForward } from "./automatic";
import { isBounce, recordBounce } from "./bounces";
import type { Inbox, IncomingMail } from "./declaration";
import { findNotification, findThread, idsIn, rememberThread } from "./find-thread";
import { isOwnMail } from "./own-mail";
import { isFromColleague, otherRecipientsOf, senderAddressesOf, senderOf } from "./senders";

export type IncomingState = "RECEIVED" | "BOUNCE" | "IGNORED" | "FAILED";

export interface Outcome extends Partial<RecordName> {
  state: IncomingState;
  /** The JSON of a `Translatable`. */
  reason?: string;
}

export interface Arrival {
  raw: Buffer;
  /** It comes from an archive, or was in the mailbox before that was connected. */
  isArchived: boolean;
}

export type Receiver = Pick<Context, "admin" | "db">;

/** Mail that was sent longer ago is not answered, however it comes. */
export const OLD_AFTER_DAYS = 3;
/** The classes of SQLSTATE for a lost connection, a deadlock, a lack of resources, a lock and a timeout. */
const TRANSIENT_ERROR = /^(08|40|53|55|57)/;

const WHITE_SPACE = new Set(Buffer.from("\t\n\v\f\r \xA0", "latin1"));

const AUTHORS_HEADERS = [
  "message-id",
  "resent-message-id",
  "from",
  "to",
  "cc",
  "subject",
  "date",
  "content-type",
];

/** Resolves to null if that mail has been stored before. If it rejects, nothing was stored. */
export async function receiveMail(
  { admin, db: client }: Receiver,
  arrival: Arrival,
): Promise<Outcome | null> {
  const head = await parseHead(arrival.raw);
  const id = await identityOf(arrival.raw, head);
  return transaction(client, async (db) => {
    const context = await lockInbox({ admin, db });
    if ((await table(db, INCOMING_MODEL).count({ where: { id } })) > 0) return null;
    const fileId = await storeBytes(context, "original.eml", arrival.raw);
    await revokeQuotedLinks(db, arrival.raw);
    const outcome = await processOrFail(context, arrival, fileId);
    const from = senderOf(head)?.email ?? "";
    const subject = shorten(head.subject, 300);
    await table(db, INCOMING_MODEL).create({
      data: { ...outcome, id, from, subject, fileId, isArchived: arrival.isArchived },
    });
    return outcome;
  });
}

/** One mail is handled at a time, so that two of one new sender make one customer, and two copies one record. */
export async function lockInbox({ admin, db }: Receiver): Promise<Context> {
  await allowLongWork(db);
  // A machine that has died would otherwise hold the lock for hours.
  await runSql(db, "SET LOCAL idle_in_transaction_session_timeout = '5min'");
  await runSql(db, "SELECT pg_advisory_xact_lock(hashtext('staple inbox'))::text");
  return { admin, db, user: systemUser(INCOMING_MAIL.key), change: randomUUID() };
}

/**
 * Two copies of one mail differ in the headers that servers add, and in their line endings. The Message-ID alone would
 * not do: some programs give it to many mails, and a stranger could use it to keep a mail out.
 */
async function identityOf(raw: Buffer, { header }: ParsedMail): Promise<string> {
  const { head, body } = splitMail(raw);
  const isDated = header("message-id") || header("date");
  const named = isDated ? AUTHORS_HEADERS.map(header).join("\n") : head;
  return uuidOfPieces(plainPieces(named.replaceAll("\r", "").trimEnd(), body));
}

/** The body is read as Latin-1, without carriage returns and the white space at its end. */
async function* plainPieces(head: string, body: Buffer): AsyncGenerator<string> {
  yield head;
  const last = body.findLastIndex((byte) => !WHITE_SPACE.has(byte));
  for await (const piece of latin1Pieces(body.subarray(0, last + 1))) yield piece.replaceAll("\r", "");
}

/** A mail that cannot be handled is kept as failed, so that it does not hold up those after it. */
export async function processOrFail(context: Context, arrival: Arrival, fileId: string): Promise<Outcome> {
  try {
    const operation = { kind: "mail", model: context.admin.inbox?.model };
    return await inOperation(context, operation, (receiving) => processMail(receiving, arrival, fileId));
  } catch (error) {
    if (TRANSIENT_ERROR.test(databaseErrorOf(error).originalCode ?? "")) throw error;
    if (!(error instanceof Refusal)) logError("An incoming mail could not be handled.", error);
    const reason =
      error instanceof Refusal ? error.text : msg("Something went wrong. The server’s log says what.");
    return { state: "FAILED", reason: JSON.stringify(reason) };
  }
}

async function processMail(
  outer: Context,
  { raw, isArchived }: Arrival,
  originalId: string,
): Promise<Outcome> {
  const { admin, db } = outer;
  const inbox = requireInbox(admin);
  const parsed = await parseMail(raw);
  const [messageId] = idsIn(parsed.header("message-id"));
  // The server that took it in last has a better clock than the sender may have.
  const received = new Date(/;([^;]*)$/.exec(parsed.header("received"))?.[1] ?? NaN);
  const written = received > new Date(0) ? received : new Date(parsed.date ?? NaN);
  const isOld = isArchived || written < daysFromNow(-OLD_AFTER_DAYS);
  if (await isBounce(db, parsed, raw))
    return { state: "BOUNCE", ...(await recordBounce(silenced(outer, isOld), parsed, raw)) };
  if (await isOwnMail(db, parsed))
    return { state: "IGNORED", reason: JSON.stringify(msg("It is Staple’s own mail.")) };

  const sender = senderOf(parsed);
  // The desk's own address says nothing about who wrote it.
  const from = sender && !isOwnAddress(sender.email) ? sender : null;
  const notification = inbox.receiveNote ? await findNotification(outer, inbox, parsed) : null;
  const senders = from ? senderAddressesOf(parsed).filter((each) => !isOwnAddress(each)) : [];
  const answered = notification?.record ?? (await findThread(outer, inbox, parsed, senders));
  const authorship = await authorshipOf(db, parsed, raw, answered !== null);
  const mail: IncomingMail = {
    from,
    cc: otherRecipientsOf(parsed),
    subject: parsed.subject,
    text: parsed.text,
    date: isOld && written > new Date(0) && written < new Date() ? written : new Date(),
    language: readTag(parsed.header("content-language").split(",")[0] ?? "")?.language,
    fileIds: [],
    originalId,
    isAutomatic: authorship === "program",
    // An answer to a notification was meant for colleagues, even if its record has since been deleted.
    mayAnswer: authorship === "person" && notification?.record !== null,
    isForward: await isForward(db, parsed, raw),
    isFromColleague: await isFromColleague(db, parsed),
  };
  for (const { name, content } of parsed.files) mail.fileIds.push(await storeBytes(outer, name, content));
  await keepHtml(db, originalId, parsed);

  const context = silenced(outer, isOld || mail.isAutomatic);
  const model = modelOf(admin.schema, inbox.model);
  const nameOf = (record: Row): RecordName => ({ model: model.name, key: keyOf(model, record) });
  const isWithheld = !mail.mayAnswer;
  if (notification && mail.isAutomatic)
    return { state: "IGNORED", ...(notification.record && nameOf(notification.record)) };
  if (notification?.record) {
    const { record, userId } = notification;
    const reader = await findReader(outer, userId, model, record);
    const isSender = reader && senderAddressesOf(parsed).includes(reader.email);
    const user = isSender ? { id: reader.id, name: reader.name } : null;
    // Its Message-ID is neither kept nor passed on, so that it stays out of the thread that others see.
    const tools = toolsFor({ ...context, answersMail: { isWithheld } });
    const stored = await inbox.receiveNote?.({ ...tools, mail, record, user });
    return { state: stored === null ? "IGNORED" : "RECEIVED", ...nameOf(stored ?? record) };
  }

  const tools = toolsFor({ ...context, answersMail: { messageId, isWithheld } });
  const record = await inbox.receive({ ...tools, mail, record: answered });
  if (!record) return { state: "IGNORED" };
  await rememberThread(outer, nameOf(record), parsed);
  return { state: "RECEIVED", ...nameOf(record) };
}

function silenced(context: Context, isSilent: boolean): Context {
  return { ...context, isSilent, isQuiet: isSilent };
}

export function requireInbox({ inbox }: Context["admin"]): Inbox {
  if (inbox) return inbox;
  throw new Refusal("This application takes in no mail. Give createAdmin an inbox.");
}
