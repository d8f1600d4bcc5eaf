// The help desk's mail.
import { type MailContent, msg } from "staple";
import type { Ticket } from "../generated/prisma/client";

/** Anyone can have it sent to any address, so it holds nothing that they typed. */
export function acknowledgement({ id }: Ticket): MailContent {
  return {
    subject: msg("We have your request, number {id}", { id }),
    body: [
      msg(
        "Thank you for writing to us. Your request has the number {id}, and we will answer as soon as we can.",
        { id },
      ),
      "If you did not write to us, you can ignore this mail.",
    ],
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
