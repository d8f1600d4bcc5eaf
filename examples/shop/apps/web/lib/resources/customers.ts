import { resource } from "staple/core";
import { percent } from "staple/plugins/field-kinds";

export const customers = resource("Customer", {
  icon: "user-round",
  group: "Sales",
  title: ["name", "email"],
  fields: { email: { input: "email" } },
  list: { columns: ["name", "email", { count: "orders" }], search: ["name", "email"] },
  form: (section) => ({ customer: section.own(["name", "email"]) }),
  merge: true,
  related: [{ relation: "orders", tab: "Orders", attach: true }],
  access: { packer: { read: { through: "orders" }, hidden: ["email"], pages: false }, clerk: { read: true } },
});

export const coupons = resource("Coupon", {
  icon: "ticket-percent",
  group: "Sales",
  title: "code",
  // Changing it would change the total of each order that has used it.
  fields: { percentOff: { label: "Discount", kind: percent(), readOnly: ({ record }) => record !== null } },
  list: { columns: ["code", "percentOff", { count: "orders" }] },
  form: (section) => ({ coupon: section.own(["code", "percentOff"]) }),
  access: { clerk: { read: true, pages: false } },
});
