import { resource } from "../engine";

export const customers = resource("Customer", {
  group: "Help desk",
  icon: "contact",
  title: ["name", "email", "company"],
  fields: { email: { input: "email" }, phone: { input: "tel" } },
  list: { columns: ["name", "email", "phone", "company"] },
});
