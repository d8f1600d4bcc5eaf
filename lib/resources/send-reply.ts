// A reply leaves as one mail for each recipient, so that each has a private link and a state of delivery of their own.
import { type Mail, Refusal, type Tools, type Transaction, type User } from "staple";
import type { Customer, Message, MessageFile, Ticket } from "@/lib/generated/prisma/client";
import { addressesIn, asLine } from "./cc";
import { privateLink } from "./private-link";

type Reply = Message & { attachments: MessageFile[] };

export async function findAddressee(db: Transaction, ticket: Ticket): Promise<Customer & { email: string }> {
  const customer = await db.customer.findUnique({ where: { id: ticket.customerId } });
  if (!customer?.email)
    throw new Refusal("The customer has no email address, so a reply cannot be sent.", "reply.body");
  return { ...customer, email: customer.email };
}

/** All of a reply's mail but its recipients. */
export function replyMail(db: Transaction, ticket: Ticket, reply: Reply): Omit<Mail, "to"> {
  const title = ticket.title.replace(/^(re: *)+/i, "");
  return {
    about: ["Ticket", ticket],
    thread: true,
    personal: true,
    visibleTo: ["agent"],
    subject: { en: `Re: ${title} [#${ticket.id}]` },
    body: [{ text: reply.body, html: reply.html }],
    footer: (email) => privateLink(db, ticket, email),
    attachments: reply.attachments.map(({ fileId }) => ({ fileId })),
  };
}

/** Runs before the two are written, so that the reply holds the id of its mail. */
export async function sendReply(
  { db, sendMail, user }: Tools & { user: User },
  ticket: Ticket,
  reply: Reply & { solve: boolean | null },
): Promise<void> {
  const { email, name } = await findAddressee(db, ticket);
  ticket.cc = reply.cc = asLine(addressesIn(reply.cc), email);
  const [mailId = null] = await sendMail({
    ...replyMail(db, ticket, reply),
    to: { email, name, language: ticket.language ?? undefined },
    cc: addressesIn(reply.cc),
  });
  Object.assign(reply, { mailId, authorId: user.id || null, authorName: user.name });

  ticket.answeredAt ??= new Date();
  if (ticket.status === "OPEN") ticket.status = "ANSWERED";
  if (!reply.solve) return;
  ticket.solvedAt ??= new Date();
  if (ticket.status !== "CLOSED") ticket.status = "SOLVED";
}

/** Runs once the reply has an id. */
export async function recordRecipients(
  { db }: Tools,
  ticket: Ticket,
  { id, cc, mailId }: Message,
): Promise<void> {
  const { email } = await findAddressee(db, ticket);
  const recipients = [
    { address: email.toLowerCase(), customerId: ticket.customerId },
    ...addressesIn(cc).map((address) => ({ address })),
  ];
  await db.messageRecipient.createMany({
    data: recipients.map((each) => ({ ...each, messageId: id, mailId })),
  });
}
