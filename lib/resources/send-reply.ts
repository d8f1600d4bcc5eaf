import { Refusal, type Tools, type User } from "staple";
import type { Message, MessageFile, Ticket } from "@/lib/generated/prisma/client";
import { addressesIn, asLine } from "./cc";
import { replyContent } from "./mail";

type Reply = Message & { solve: boolean | null; attachments: MessageFile[] };

/** Runs before the two are written, so that the reply holds the id of its mail. */
export async function sendReply(tools: Tools & { user: User }, ticket: Ticket, reply: Reply): Promise<void> {
  const customer = await tools.db.customer.findUnique({ where: { id: ticket.customerId } });
  if (!customer?.email)
    throw new Refusal("The customer has no email address, so a reply cannot be sent.", "reply.body");
  ticket.cc = reply.cc = asLine(addressesIn(reply.cc), customer.email);
  const [mailId = null] = await tools.sendMail({
    to: { email: customer.email, name: customer.name, language: ticket.language ?? undefined },
    cc: addressesIn(reply.cc),
    thread: true,
    personal: true,
    attachments: reply.attachments.map(({ fileId }) => ({ fileId })),
    ...(await replyContent(tools, ticket, reply.body)),
  });
  Object.assign(reply, { mailId, authorId: tools.user.id || null });

  ticket.answeredAt ??= new Date();
  if (ticket.status === "OPEN") ticket.status = "ANSWERED";
  if (!reply.solve) return;
  ticket.solvedAt ??= new Date();
  if (ticket.status !== "CLOSED") ticket.status = "SOLVED";
}
