// The records that are edited only on a ticket's page.
import { resource, richText } from "staple";
import { READ } from "./roles";

const ADD = { read: true, create: true };

export const ticketParts = [
  resource("Note", {
    pages: false,
    fields: { isMarkdown: { label: "Markdown" }, authorName: { label: "Written by" } },
    access: { clerk: ADD, agent: { read: { through: "ticket" }, create: true }, viewer: READ },
  }),
  resource("Attachment", {
    pages: false,
    title: "file.name",
    access: { clerk: ADD, agent: { read: { through: "note" }, create: true }, viewer: READ },
  }),
  resource("RequestFile", {
    pages: false,
    label: "Attachment",
    title: "file.name",
    access: { clerk: READ, agent: { read: { through: "ticket" } }, viewer: READ },
  }),
  resource("Message", {
    pages: false,
    title: "body",
    fields: {
      kind: { labels: { INCOMING: "Received", REQUEST: "Merged request" }, tones: { REPLY: "accent" } },
      html: { label: "Formatted text", kind: richText({ plain: "body" }) },
      authorName: { label: "Written by" },
      senderName: { label: "Name" },
      senderEmail: { label: "Sender" },
      cc: { label: "CC" },
      mailId: { label: "Mail" },
    },
    // A reply is an answer, which a clerk does not write.
    access: { clerk: READ, agent: { read: { through: "ticket" }, create: true }, viewer: READ },
  }),
  resource("MessageFile", {
    pages: false,
    label: "Attachment",
    title: "file.name",
    access: { clerk: READ, agent: { read: { through: "message" }, create: true }, viewer: READ },
  }),
  resource("MessageRecipient", {
    pages: false,
    label: "Recipient",
    title: "address",
    fields: { mailId: { label: "Mail" }, hasFailed: { label: "Reply not delivered" } },
    access: { clerk: READ, agent: { read: { through: "message" } }, viewer: READ },
  }),
  resource("TicketLink", {
    pages: false,
    label: "Private link",
    title: "address",
    fields: { token: { secret: true } },
  }),
];
