import { resource } from "../engine";
import { stampResolution } from "./stamp-resolution";

export const tickets = resource("Ticket", {
  group: "Help desk",
  icon: "inbox",
  fields: {
    id: { label: "No." },
    createdAt: { label: "Opened" },
    answeredAt: { label: "First answered", readOnly: true },
    solvedAt: { label: "First solved", readOnly: true },
    status: { tones: { OPEN: "accent", ANSWERED: "warning", SOLVED: "success" } },
    priority: { tones: { HIGH: "warning", URGENT: "danger" } },
    category: { input: "select" },
    department: { input: "select" },
    assignee: { input: "select" },
  },
  list: {
    columns: ["id", "title", "customer.name", "status", "priority", "deadline", "createdAt"],
    search: ["id", "reference", "title", "customer.name"],
    filters: ["status", "priority"],
    sort: "-createdAt",
  },
  form: (section) => ({
    customer: section.pickOrCreate("customer", ["name", "email", "phone", "company"]),
    ticket: section.own([
      "title",
      "reference",
      "content",
      "status",
      "priority",
      "category",
      "deadline",
      "department",
      "assignee",
    ]),
    note: section.newChild("notes", ["body"], {
      label: "Notes",
      optional: true,
      fields: { body: { label: "New note" } },
      thread: { body: "body", author: "author.profile.name", time: "createdAt" },
      beforeSave({ record, user }) {
        record.authorId = user.id;
      },
    }),
    resolution: section.own(["answer", "solution", "answeredAt", "solvedAt"], {
      visible: ({ record }) => record !== null,
      beforeSave: stampResolution,
    }),
  }),
  message: ({ sections: { ticket }, created }) =>
    `Ticket ${ticket.id}, “${ticket.title}”, ${created ? "created" : "saved"}.`,
});
