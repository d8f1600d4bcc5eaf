import { resource } from "staple/core";
import { liveField } from "staple/plugins/live";
import { upload } from "staple/plugins/storage";
import { price } from "./kinds";
import { ship } from "./ship";

const half = { width: "half" } as const;

export const orders = resource("Order", {
  icon: "shopping-bag",
  group: "Sales",
  title: ({ number }) => `Order ${number}`,
  fields: {
    customer: { create: true },
    coupon: { input: "select", create: true },
    total: { kind: price, readOnly: true },
    shipToBilling: { label: "Ship to the billing address", width: "full" },
    status: { tones: { OPEN: "warning", SHIPPED: "success", CANCELLED: "neutral" }, copy: false },
    invoice: { kind: upload({ accept: [".pdf"] }) },
    placedAt: { label: "Placed" },
  },
  list: {
    columns: ["number", "customer", "status", "warehouse", "total", "placedAt"],
    search: ["number", "customer.name", "customer.email"],
    filters: ["status", "customer", "warehouse", "placedAt"],
    views: { Open: "status=OPEN", Shipped: "status=SHIPPED" },
    sort: "-placedAt",
    totals: [{ total: "total.sum", label: "Revenue" }],
  },
  form: (section) => ({
    order: section.own(["number", "customer", "invoice"]),
    lines: section.rows("lines", ["variant", "quantity", "unitPrice", liveField("amount", price)], {
      min: 1,
    }),
    delivery: section.own(["status", "warehouse", "doorCode", "shipToBilling"], half),
    totals: section.own(
      ["coupon", liveField("subtotal", price), liveField("discount", price), "total"],
      half,
    ),
    billing: section.one("billingAddress", ["street", "postalCode", "city"], { ...half, optional: false }),
    shipping: section.one("shippingAddress", ["street", "postalCode", "city"], half),
  }),
  live({ sections: { order, lines, totals }, suggest, compute, hide, makeRequired, makeReadOnly, sum }) {
    for (const line of lines) {
      suggest(line, "unitPrice", line.variant?.price);
      compute(line, "amount", line.unitPrice?.times(line.quantity ?? 0));
    }
    const subtotal = sum(lines.map(({ amount }) => amount));
    compute(totals, "subtotal", subtotal);
    compute(totals, "discount", subtotal.times(totals.coupon?.percentOff ?? 0).div(-100));
    compute(totals, "total", sum([subtotal, totals.discount]));
    if (order.shipToBilling) hide("shipping");
    else makeRequired("shipping");
    if (order.status === "CANCELLED") makeReadOnly("lines");
  },
  related: ["payments"],
  actions: { ship },
  access: {
    // The door code is encrypted, so no proposal may hold it.
    clerk: { read: true, create: true, update: true, needsApproval: true, readOnly: ["doorCode"] },
    packer: {
      // For a packer who has no warehouse, this matches no order.
      read: ({ user }) => ({ warehouse: user.attributes?.warehouse }),
      update: true,
      editable: [],
      hidden: ["total", "invoice"],
    },
  },
});
