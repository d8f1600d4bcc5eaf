// The help desk's mail.
import { randomBytes } from "node:crypto";
import { type MailContent, msg, type Tools } from "staple";
import type { Ticket } from "@/lib/generated/prisma/client";

/** Each mail to a customer ends with it. A ticket has one for each customer that it has had. */
async function privateLink(
  { db }: Tools,
  { id: ticketId, customerId }: Ticket,
): Promise<MailContent["body"][number]> {
  const { token } =
    (await db.ticketLink.findFirst({ where: { ticketId, customerId } })) ??
    (await db.ticketLink.create({
      data: { ticketId, customerId, token: randomBytes(24).toString("base64url") },
    }));
  return { button: "See your request", href: `/request?token=${token}` };
}

/** Anyone can have it sent to any address, so it holds nothing that they typed. */
export async function acknowledge(tools: Tools, ticket: Ticket, email: string): Promise<void> {
  const { id, language } = ticket;
  await tools.sendMail({
    to: { email, language: language ?? undefined },
    about: ["Ticket", ticket],
    thread: true,
    subject: msg("We have your request {number}", { number: `[#${id}]` }),
    body: [
      msg(
        "Thank you for writing to us. Your request has the number {id}, and we will answer as soon as we can.",
        { id },
      ),
      await privateLink(tools, ticket),
      "If you did not write to us, you can ignore this mail.",
    ],
  });
}

export async function replyContent(tools: Tools, ticket: Ticket, text: string): Promise<MailContent> {
  const title = ticket.title.replace(/^(re: *)+/i, "");
  return {
    subject: { en: `Re: ${title} [#${ticket.id}]` },
    body: [{ text }, await privateLink(tools, ticket)],
  };
}

export function newRequest({ id, title, content }: Ticket, sender: string): MailContent {
  return {
    subject: msg("New ticket {id}: {title}", { id, title }),
    body: [
      msg("This came through the contact form, from {sender}.", { sender }),
      content && { quote: content },
      { button: "Open the ticket", href: `/admin/tickets/${id}` },
    ],
  };
}
