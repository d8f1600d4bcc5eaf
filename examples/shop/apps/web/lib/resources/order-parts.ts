import { resource } from "staple/core";
import { price } from "./kinds";

const withItsOrder = { read: { through: "order" } } as const;
const address = {
  title: "street",
  pages: false,
  fields: { street: { width: "full" } },
  access: { packer: withItsOrder },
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
    access: { packer: { ...withItsOrder, hidden: ["unitPrice"] } },
  }),
];
