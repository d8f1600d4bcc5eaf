import { action, msg, plainField } from "staple";

const take = action("Ticket", {
  label: "Take",
  icon: "user-check",
  // An agent cannot assign a ticket to anyone else.
  editable: ["assignee"],
  when: ({ user }) => ({
    status: { not: "CLOSED" },
    OR: [{ assigneeId: null }, { assigneeId: { not: user.id } }],
  }),
  run: ({ user }) => ({ ticket: { assignee: user.id } }),
});

const reopen = action("Ticket", {
  label: "Reopen",
  icon: "rotate-ccw",
  when: { status: { in: ["SOLVED", "CLOSED"] } },
  fields: [plainField("note", "text", { input: "markdown", help: "Optional. It is added to the notes." })],
  run: ({ values }) => ({ ticket: { status: "OPEN" }, note: { body: values.note } }),
});

const close = action("Ticket", {
  label: msg("Close|a ticket"),
  icon: "archive",
  when: { status: { not: "CLOSED" } },
  run: () => ({ ticket: { status: "CLOSED" } }),
});

// "close" is the list's action, which asks for a note.
export const ticketActions = { take, reopen, "close-now": close };
