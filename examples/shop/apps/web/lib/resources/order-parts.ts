import { resource } from "staple/core";
import { price } from "./kinds";

const withItsOrder = { read: { through: "order" } } as const;
// A clerk needs approval for all that is saved in an order's form, and so for these too.
const clerk = { ...withItsOrder, create: true, update: true, delete: true };
const address = {
  title: "street",
  pages: false,
  fields: { street: { width: "full" } },
  access: { packer: withItsOrder, clerk },
} as const;

export const orderParts = [
  resource("BillingAddress", address),
  resource("ShippingAddress", address),
  resource("OrderLine", {
    label: "Line",
    pages: false,
    fields: {
      variant: { where: () => ({ product: { deletedAt: null } }) },
      unitPrice: { kind: price },
      quantity: { rule: (quantity) => (quantity < 1 ? "Enter 1 or more." : undefined) },
    },
    access: { packer: { ...withItsOrder, hidden: ["unitPrice"] }, clerk },
  }),
];
