import { readRecords, resource } from "staple/core";

export const organizations = resource("Organization", {
  icon: "store",
  group: "Settings",
  title: "name",
  list: { columns: ["name", "tagline"] },
  reading: {
    figures: [
      {
        label: "Open orders",
        value: ({ context }) => readRecords(context, "Order").count({ status: "OPEN" }),
      },
      { count: "customers" },
      { count: "products" },
      { count: "members" },
    ],
  },
  form: (section) => ({
    storefront: section.component("Storefront", { tab: "Storefront", places: ["organization"] }),
    organization: section.own(["name", "tagline"], {
      fields: { name: { width: "full" }, tagline: { width: "full" } },
    }),
    coupons: section.rows("coupons", ["code", "percentOff"], {
      tab: "Coupons",
      fields: { code: { input: "CouponCode" } },
    }),
  }),
  related: [
    { relation: "members", tab: "People" },
    { relation: "customers", tab: "People" },
    { relation: "products", tab: "Products" },
  ],
});

export const members = resource("Member", {
  icon: "users",
  group: "Settings",
  title: [],
  create: false,
  fields: {
    user: { readOnly: true },
    role: { labels: { admin: "Administrator", packer: "Packer", clerk: "Clerk" } },
  },
  list: {
    columns: [
      "user.name",
      { field: "user.email", label: "Email" },
      "role",
      { field: "user.warehouse", label: "Warehouse" },
    ],
    search: ["user.name", "user.email"],
    filters: ["role"],
  },
  form: (section) => ({ member: section.own(["user", "role"]) }),
});
