// What tickets are sorted by.
import { plainField, Refusal, resource } from "../engine";

const links = [{ label: "Edit all", href: "/admin/organise" }];

export const categories = resource("Category", {
  group: "Settings",
  icon: "folder",
  tree: "parent",
  fields: { parent: { label: "Inside", input: "select" } },
  form: (section) => ({
    category: section.own(["name", "parent"]),
    tickets: section.plain(
      [plainField("moveTo", "Category", { label: "Move its tickets to", input: "select" })],
      {
        optional: true,
        visible: ({ record }) => record !== null,
      },
    ),
  }),
  async afterSave({ sections: { category, tickets }, db }) {
    if (!tickets?.moveTo) return;
    if (tickets.moveTo.id === category.id) throw new Refusal("Choose another category.", "tickets.moveTo");
    await db.ticket.updateMany({
      where: { categoryId: category.id },
      data: { categoryId: tickets.moveTo.id },
    });
  },
});

export const departments = resource("Department", {
  group: "Settings",
  icon: "building",
  lookup: "name",
  list: { columns: ["name", { count: "agents" }] },
  links,
  form: (section) => ({
    department: section.own(["name"]),
    agents: section.rows("agents", ["user"], {
      help: "Its tickets can be assigned to these users, and to those who are in no department.",
      fields: { user: { input: "select" } },
    }),
  }),
});

export const tags = resource("Tag", { group: "Settings", icon: "tag", lookup: "name", links });
