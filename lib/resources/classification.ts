// What tickets are sorted by.
import { plainField, Refusal, resource } from "staple";
import { LOOK_UP, READ } from "./roles";
import { name } from "./thing-name";

const access = { clerk: LOOK_UP, agent: LOOK_UP, viewer: READ };
const listLinks = [{ label: "Edit all", href: "/admin/organise" }];

export const categories = resource("Category", {
  group: "Settings",
  access,
  icon: "folder",
  tree: "parent",
  merge: { restorable: false },
  fields: { name, parent: { label: "Inside", input: "select" } },
  form: (section) => ({
    category: section.own(["name", "parent"]),
    children: section.attach("children", { label: "Subcategories" }),
    tickets: section.plain(
      [plainField("moveTo", "Category", { label: "Move its tickets to", input: "select" })],
      {
        optional: true,
        visible: ({ record }) => record !== null,
      },
    ),
  }),
  async afterSave({ sections: { category, tickets }, write }) {
    if (!tickets?.moveTo) return;
    if (tickets.moveTo.id === category.id) throw new Refusal("Choose another category.", "tickets.moveTo");
    await write.update("Ticket", { categoryId: category.id }, { categoryId: tickets.moveTo.id });
  },
});

export const departments = resource("Department", {
  group: "Settings",
  access,
  icon: "building",
  lookup: "name",
  fields: { name },
  list: { columns: ["name", { count: "agents" }] },
  merge: { restorable: false, describe: () => "The agents of each will see the tickets of all of them." },
  listLinks,
  form: (section) => ({
    department: section.own(["name"]),
    agents: section.rows("agents", ["user"], {
      help: "Its tickets can be assigned to these users, and to those who are in no department.",
      fields: { user: { input: "select" } },
    }),
  }),
});

export const tags = resource("Tag", {
  group: "Settings",
  access,
  icon: "tag",
  lookup: "name",
  fields: { name },
  listLinks,
  merge: { restorable: false },
});
