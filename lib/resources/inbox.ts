// What becomes of the mail that comes in.
import { type IncomingMail, inbox as declareInbox, type Tools } from "staple";
import type { Ticket } from "@/lib/generated/prisma/client";
import { addressesIn, asLine } from "./cc";
import { acknowledge } from "./mail";
import { notifyOfAnswer } from "./notify-staff";

const UNKNOWN_SENDER = "Unknown sender";

export const inbox = declareInbox("Ticket", {
  async participants({ record: ticket, db }) {
    const customer = await db.customer.findUniqueOrThrow({ where: { id: ticket.customerId } });
    return [customer.email, ...addressesIn(ticket.cc)];
  },
  receive: ({ mail, record, ...tools }) =>
    record ? addAnswer(tools, mail, record) : openTicket(tools, mail),
});

function cut(text: string): string {
  return [...text].slice(0, 200).join("");
}

async function openTicket(tools: Tools, mail: IncomingMail): Promise<Ticket> {
  const { db, write } = tools;
  const { from, text, date, isAutomatic } = mail;
  const customer =
    (await db.customer.findFirst({
      where: from ? { email: from.email } : { email: null, name: UNKNOWN_SENDER },
    })) ??
    (await write.create("Customer", {
      name: cut(from?.name || from?.email || UNKNOWN_SENDER),
      email: from?.email ?? null,
    }));
  const ticket = await write.create("Ticket", {
    title: cut(mail.subject || text.split("\n", 1)[0]?.trim() || customer.name),
    content: text || null,
    customerId: customer.id,
    cc: isAutomatic ? null : asLine(mail.cc, customer.email),
    language: mail.language ?? null,
    originalId: mail.originalId,
    createdAt: date,
  });
  for (const fileId of mail.fileIds) await write.create("RequestFile", { ticketId: ticket.id, fileId });
  if (from) await acknowledge(tools, ticket, from.email);
  return ticket;
}

/** Whoever it is from, it is never taken for a reply of the desk's: anyone can write any From. */
async function addAnswer(tools: Tools, mail: IncomingMail, ticket: Ticket): Promise<Ticket> {
  const { db, write } = tools;
  const { from, isAutomatic } = mail;
  const { id: messageId } = await write.create("Message", {
    ticketId: ticket.id,
    kind: isAutomatic ? "AUTOMATIC" : "INCOMING",
    body: mail.text,
    senderName: from?.name || null,
    senderEmail: from?.email ?? null,
    cc: asLine(mail.cc, null),
    originalId: mail.originalId,
    createdAt: mail.date,
  });
  for (const fileId of mail.fileIds) await write.create("MessageFile", { messageId, fileId });
  if (isAutomatic) return ticket;

  const customer = await db.customer.findUniqueOrThrow({ where: { id: ticket.customerId } });
  // Someone whose ticket this once was would get the present customer's private link with the next reply.
  const former = await db.customer.findMany({ where: { links: { some: { ticketId: ticket.id } } } });
  const added = [...(from ? [from.email] : []), ...mail.cc].filter(
    (address) => !former.some(({ email }) => email?.toLowerCase() === address),
  );
  const cc = asLine([...addressesIn(ticket.cc), ...added], customer.email);
  await write.update("Ticket", { id: ticket.id }, { status: "OPEN", cc, updatedAt: new Date() });
  await notifyOfAnswer(tools, ticket);
  return ticket;
}
