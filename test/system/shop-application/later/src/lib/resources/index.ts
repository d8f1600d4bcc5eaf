import { createAdmin, resource } from "staple";
import { schema } from "../generated/staple/schema";
import { orders } from "./orders";
import { roles } from "./roles";

const access = { clerk: { read: true, create: true, update: true } };

export const admin = createAdmin({
  schema,
  roles,
  basePath: "/staff/office",
  limits: { textLength: 50 },
  sidebar: [{ label: "Quick entry", href: "/quick", icon: "zap", roles: ["clerk"] }],
  resources: [orders, resource("Customer", { access }), resource("OrderLine", { access, pages: false })],
});
