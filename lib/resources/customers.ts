import { resource } from "staple";
import { phoneNumber } from "./phone-number";
import { EDIT, READ } from "./roles";

export const customers = resource("Customer", {
  group: "Help desk",
  icon: "contact",
  title: ["name", "email", "company"],
  fields: { email: { input: "email" }, phone: { kind: phoneNumber }, createdAt: { label: "Added" } },
  access: { clerk: EDIT, agent: { read: { through: "tickets" } }, viewer: READ },
  lookup: "email",
  related: ["tickets"],
  merge: true,
  list: {
    columns: [
      "name",
      "email",
      "phone",
      "company",
      { count: "tickets" },
      { field: "createdAt", shown: false },
    ],
    search: ["name", "email", "company", "phone"],
    filters: ["company", "email", "createdAt"],
  },
});
