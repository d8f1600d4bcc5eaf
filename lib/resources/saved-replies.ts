import { msg, resource, richText, type User } from "staple";
import { EDIT, READ } from "./roles";

/** What may stand in braces in a saved reply, and the way to it from a ticket. */
export const PLACEHOLDERS = {
  "customer.name": "customer.name",
  "customer.company": "customer.company",
  "ticket.number": "id",
  "ticket.title": "title",
  "agent.name": (user: User) => user.name,
} as const;

const names = Object.keys(PLACEHOLDERS).map((name) => `{${name}}`);

export const savedReplies = resource("SavedReply", {
  group: "Help desk",
  icon: "message-square-text",
  fields: {
    body: {
      label: "Text",
      help: msg("These are filled in: {names}", { names: names.join(" ") }),
      rule(text) {
        const unknown = text.match(/\{\w+\.\w+\}/g)?.find((name) => !names.includes(name));
        return unknown && msg("There is no placeholder {name}.", { name: unknown });
      },
    },
    html: { label: "Formatted text", kind: richText({ plain: "body" }) },
  },
  list: { columns: ["name", "body"], search: ["name", "body"] },
  access: { agent: EDIT, clerk: READ, viewer: READ },
});
