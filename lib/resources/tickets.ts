import { type FieldScope, isMailSetUp, msg, plainField, resource, translate } from "staple";
import type { Ticket } from "@/lib/generated/prisma/client";
import { possibleAssignees } from "./assignees";
import { checkAddresses } from "./cc";
import { checkMainAddress } from "./customer-addresses";
import { dropFailedReplies, markFailedReply } from "./failed-replies";
import { notifyOfMentions, withUnreachedMentions } from "./mentions";
import { mergeTickets } from "./merge-tickets";
import { EDIT, READ } from "./roles";
import { PLACEHOLDERS } from "./saved-replies";
import { recordRecipients, sendReply } from "./send-reply";
import { isSettling, stampResolution, stampStatus } from "./stamp-resolution";
import { ticketActions } from "./ticket-actions";
import { ticketList } from "./ticket-list";

/** Staple sets these times itself, except on a new ticket that is imported from a file. */
const isStamped = ({ record, importing }: FieldScope<Ticket>): boolean => record !== null || !importing;

const CHILD = { body: "body", time: "createdAt", files: "attachments.file" } as const;

export const tickets = resource("Ticket", {
  group: "Help desk",
  icon: "inbox",
  title: ["title", "customer.name"],
  fields: {
    id: { label: "Number" },
    createdAt: { label: "Opened" },
    updatedAt: { label: "Updated" },
    cc: { label: "CC" },
    senderName: { label: "Written by" },
    senderEmail: { label: "Sender" },
    hasFailedReply: { label: "Reply not delivered" },
    language: { visible: false },
    remindedOf: { visible: false },
    answeredAt: { label: "First answered", readOnly: isStamped },
    solvedAt: { label: "First solved", readOnly: isStamped },
    status: { tones: { OPEN: "accent", ANSWERED: "warning", SOLVED: "success" }, copy: false },
    priority: { tones: { HIGH: "warning", URGENT: "danger" } },
    category: { input: "select" },
    department: { input: "select" },
    assignee: { input: "select", where: ({ record }) => possibleAssignees(record) },
    tags: { input: "checkboxes", create: true, choice: ({ name }) => ({ label: name, tone: "accent" }) },
  },
  lookup: "reference",
  list: ticketList,
  actions: ticketActions,
  merge: mergeTickets,
  afterFailedMail: markFailedReply,
  form: (section) => ({
    customer: section.pickOrCreate("customer", ["name", "email", "phone", "company"], {
      summary: { fields: ["email", "phone", "company"], others: "status" },
      afterSave: checkMainAddress,
    }),
    ticket: section.own(
      [
        "title",
        "content",
        "status",
        "priority",
        plainField("urgency", "text", {
          label: "Why is it urgent?",
          help: "Added as a note.",
          showWhen: { priority: ["URGENT"] },
        }),
        "department",
        "assignee",
        "category",
        "deadline",
        "reference",
        "tags",
      ],
      {
        folded: ["content", "reference"],
        async beforeSave(change) {
          stampStatus(change);
          if (isSettling(change)) await dropFailedReplies(change.db, change.record);
        },
        async afterSave({ record: { id, urgency, assigneeId, departmentId }, before, user, write, notify }) {
          // Agents cannot read a ticket without a department, so notify the assignee once it gets one.
          const isNowInReach = before?.departmentId === null && departmentId !== null;
          if (assigneeId && (assigneeId !== before?.assigneeId || isNowInReach))
            await notify({ to: assigneeId, message: msg("{name} assigned it to you", { name: user.name }) });
          if (urgency)
            await write.create("Note", {
              ticketId: id,
              authorId: user.id,
              authorName: user.name,
              body: `${translate("Urgent", user)}: ${urgency}`,
            });
        },
      },
    ),
    conversation: section.timeline(
      [
        {
          body: "content",
          author: ["senderName", "customer.name"],
          time: "createdAt",
          files: "files.file",
          original: "original",
        },
        {
          ...CHILD,
          from: "messages",
          kind: "kind",
          author: ["author.profile.name", "authorName", "senderName", "senderEmail"],
          details: ["senderEmail"],
          recipients: "recipients.address",
          original: "original",
          mail: "recipients.mailId",
        },
        {
          ...CHILD,
          from: "notes",
          label: "Internal note",
          tone: "warning",
          author: ["author.profile.name", "authorName"],
          markdown: "isMarkdown",
        },
        { body: "answer", time: "answeredAt", label: "Recorded answer" },
        { body: "solution", time: "solvedAt", label: "Solution", tone: "success" },
      ],
      { changes: ["status", "assignee", "department"] },
    ),
    reply: section.newChild(
      "messages",
      ["body", "html", "cc", plainField("solve", "boolean", { label: "Solve the ticket too" })],
      {
        optional: true,
        visible: ({ record, importing }) => record !== null && !importing,
        sends: { to: "customer.email", cc: "cc", alsoStops: isSettling },
        templates: { model: "SavedReply", text: "body", placeholders: PLACEHOLDERS },
        fields: {
          body: { label: "Your reply", accessKey: "r" },
          cc: { input: "text", default: ({ owner }) => owner?.cc ?? "", rule: checkAddresses },
        },
        sections: (reply) => ({ attachments: reply.rows("attachments", ["file"], { max: 10 }) }),
        message: () =>
          isMailSetUp()
            ? "The reply is on its way."
            : "The reply is stored. With no mail server, it is not sent.",
      },
    ),
    note: section.newChild("notes", ["body"], {
      label: "Internal note",
      help: "Only colleagues see it. @name tells one of them.",
      aside: true,
      optional: true,
      fields: { body: { label: "New note", input: "markdown", accessKey: "n" } },
      sections: (note) => ({ attachments: note.rows("attachments", ["file"], { max: 10 }) }),
      beforeSave({ record, user, importing }) {
        record.authorId = user.id || null;
        record.authorName = user.id ? user.name : null;
        // A file's notes were written elsewhere.
        record.isMarkdown = !importing;
      },
      afterSave: ({ record, ...tools }) => notifyOfMentions(tools, record),
      message: ({ record }) => withUnreachedMentions(msg("Internal note added."), record),
    }),
    resolution: section.own(["answer", "solution", "answeredAt", "solvedAt"], {
      aside: true,
      folded: true,
      visible: ({ record, importing }) => record !== null || Boolean(importing),
      beforeSave: stampResolution,
    }),
  }),
  async beforeSave({ sections: { ticket, reply, note }, created, ...tools }) {
    if (reply) await sendReply(tools, ticket, reply);
    if (!created && (reply ?? note)) ticket.updatedAt = new Date();
  },
  async afterSave({ sections: { ticket, reply }, ...tools }) {
    if (reply) await recordRecipients(tools, ticket, reply);
  },
  access: {
    clerk: { ...EDIT, readOnly: ["resolution"] },
    agent: {
      read: ({ user }) => ({ department: { agents: { some: { userId: user.id } } } }),
      update: true,
      editable: ["status", "resolution"],
      help: "Agents see the tickets of their own department. If you have no department yet, ask an administrator for one.",
    },
    viewer: READ,
  },
  message: ({
    sections: {
      ticket: { id, title },
    },
    created,
  }) => msg(created ? "Ticket {id}, “{title}”, created." : "Ticket {id}, “{title}”, saved.", { id, title }),
});
