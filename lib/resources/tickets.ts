import { msg, plainField, resource, translate } from "staple";
import { EDIT, READ } from "./roles";
import { stampResolution, stampStatus } from "./stamp-resolution";
import { ticketActions } from "./ticket-actions";
import { ticketList } from "./ticket-list";

/** Only a ticket that arrives in a file can bring its own stamps. */
const isStamped = ({ record, importing }: { record: unknown; importing?: string }): boolean =>
  record !== null || !importing;

export const tickets = resource("Ticket", {
  group: "Help desk",
  icon: "inbox",
  title: ["title", "customer.name"],
  fields: {
    id: { label: "Number" },
    createdAt: { label: "Opened" },
    answeredAt: { label: "First answered", readOnly: isStamped },
    solvedAt: { label: "First solved", readOnly: isStamped },
    status: { tones: { OPEN: "accent", ANSWERED: "warning", SOLVED: "success" }, copy: false },
    priority: { tones: { HIGH: "warning", URGENT: "danger" } },
    category: { input: "select" },
    department: { input: "select" },
    assignee: {
      input: "select",
      // Someone who is in no department can be given any ticket.
      where: ({ record: { departmentId } }) =>
        departmentId === null ? {} : { OR: [{ agent: { departmentId } }, { agent: null }] },
    },
    tags: { input: "checkboxes", choice: ({ name }) => ({ label: name, tone: "accent" }) },
  },
  lookup: "reference",
  list: ticketList,
  actions: ticketActions,
  merge: true,
  form: (section) => ({
    customer: section.pickOrCreate("customer", ["name", "email", "phone", "company"]),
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
        beforeSave: stampStatus,
        async afterSave({ record: { id, urgency }, user, write }) {
          if (urgency)
            await write.create("Note", {
              ticketId: id,
              authorId: user.id,
              body: `${translate("Urgent", user)}: ${urgency}`,
            });
        },
      },
    ),
    note: section.newChild("notes", ["body"], {
      label: "Notes",
      aside: true,
      optional: true,
      fields: { body: { label: "New note", input: "markdown" } },
      thread: {
        body: "body",
        author: "author.profile.name",
        time: "createdAt",
        files: "attachments.file",
        markdown: "isMarkdown",
      },
      sections: (note) => ({ attachments: note.rows("attachments", ["file"], { max: 10 }) }),
      beforeSave({ record, user, importing }) {
        record.authorId = user.id || null;
        // A file's notes were written elsewhere.
        record.isMarkdown = !importing;
      },
    }),
    resolution: section.own(["answer", "solution", "answeredAt", "solvedAt"], {
      aside: true,
      visible: ({ record, importing }) => record !== null || Boolean(importing),
      beforeSave: stampResolution,
    }),
  }),
  access: {
    clerk: { ...EDIT, readOnly: ["resolution"] },
    agent: {
      read: ({ user }) => ({ department: { agents: { some: { userId: user.id } } } }),
      update: true,
      editable: ["status", "resolution"],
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

export const ticketParts = [
  resource("Note", {
    pages: false,
    fields: { isMarkdown: { label: "Markdown" } },
    access: {
      clerk: { read: true, create: true },
      agent: { read: { through: "ticket" }, create: true },
      viewer: READ,
    },
  }),
  resource("Attachment", {
    pages: false,
    title: "file.name",
    access: {
      clerk: { read: true, create: true },
      agent: { read: { through: "note" }, create: true },
      viewer: READ,
    },
  }),
];
