// What merging tickets does, besides moving their messages, notes and links.
import { type MergeOptions, msg, type Transaction } from "staple";
import type { Ticket } from "@/lib/generated/prisma/client";
import { addressesIn, asLine } from "./cc";

const MOST_OPEN_FIRST: Ticket["status"][] = ["OPEN", "ANSWERED", "SOLVED", "CLOSED"];

export const mergeTickets: MergeOptions<"Ticket"> = {
  // Each request stays under its own author's name.
  skip: ["content"],
  suggest: ({ survivor, duplicate }) =>
    MOST_OPEN_FIRST.indexOf(duplicate.status) < MOST_OPEN_FIRST.indexOf(survivor.status) ? ["status"] : [],
  async describe({ db, survivor, duplicates }) {
    const [first, ...others] = await recipientsOfAll(db, [survivor, ...duplicates]);
    if (!first) return undefined;
    const copies = asLine(others, null);
    return copies
      ? msg(
          "Replies will go to all of {addresses}, who will see each other’s addresses and the title that you choose. Nobody will see another’s earlier messages.",
          { addresses: `${first}, ${copies}` },
        )
      : msg("Replies will go to {address}.", { address: first });
  },
  // Keep the duplicate's request as a message of the survivor.
  async beforeMerge({ db, write, survivor, duplicate }) {
    const files = await db.requestFile.findMany({
      where: { ticketId: duplicate.id },
      orderBy: { id: "asc" },
    });
    const { id: messageId } = await write.create("Message", {
      ...(await senderOf(db, duplicate)),
      ticketId: survivor.id,
      kind: "REQUEST",
      body: duplicate.content ?? duplicate.title,
      originalId: duplicate.originalId,
      createdAt: duplicate.createdAt,
    });
    for (const { fileId } of files) await write.create("MessageFile", { messageId, fileId });
    await write.delete("RequestFile", { ticketId: duplicate.id });
    // A link without a title of its own would show the survivor's.
    await db.ticketLink.updateMany({
      where: { ticketId: duplicate.id, title: null },
      data: { title: duplicate.title },
    });
  },
  async afterMerge({ db, write, record, survivor, duplicate }) {
    const { email } = await db.customer.findUniqueOrThrow({ where: { id: record.customerId } });
    await write.update(
      "Ticket",
      { id: record.id },
      {
        ...(record.customerId !== survivor.customerId && (await senderOf(db, survivor))),
        cc: asLine(await recipientsOfAll(db, [survivor, duplicate]), email),
        hasFailedReply: survivor.hasFailedReply || duplicate.hasFailedReply,
        updatedAt: new Date(),
      },
    );
  },
  restorable: false,
  duplicates: { name: "title", within: ["customer"] },
};

/** The customers' main addresses, and then those that get copies. */
async function recipientsOfAll(db: Transaction, tickets: Ticket[]): Promise<string[]> {
  const addresses: string[] = [];
  for (const { customerId } of tickets) {
    const { email } = await db.customer.findUniqueOrThrow({ where: { id: customerId } });
    if (email) addresses.push(email.toLowerCase());
  }
  return [...new Set([...addresses, ...tickets.flatMap(({ cc }) => addressesIn(cc))])];
}

async function senderOf(
  db: Transaction,
  ticket: Ticket,
): Promise<Pick<Ticket, "senderName" | "senderEmail">> {
  const { senderName, senderEmail, customerId } = ticket;
  if (senderName) return { senderName, senderEmail };
  const { name } = await db.customer.findUniqueOrThrow({ where: { id: customerId } });
  return { senderName: name, senderEmail: null };
}
