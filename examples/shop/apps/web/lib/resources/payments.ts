import { action, plainField, Refusal, resource } from "staple/core";
import { choices, money } from "staple/plugins/field-kinds";
import { formatMoney } from "../money";

// A customer may pay in another currency than the shop's.
const paid = money({ currencyColumn: "currency" });

const currency = choices(async ({ read }) => {
  const shops = await read("Organization").findMany({ take: 100 });
  return [...shops.map((shop) => shop.currency), "EUR", "GBP", "JPY", "USD"];
});

// This only records the refund. To call a payment provider, queue a job here, since a save can still be undone.
const refund = action("Payment", {
  label: "Refund",
  icon: "undo-2",
  when: { status: { not: "REFUNDED" } },
  fields: [
    plainField("amount", "decimal", { help: "Leave it empty to refund all that is left." }),
    plainField("reason", "text", { required: true }),
  ],
  async run({ record, values, write }) {
    const left = record.amount.minus(record.refunded);
    const refunded = record.refunded.plus(values.amount?.toDecimalPlaces(2) ?? left);
    if (refunded.lte(record.refunded) || refunded.gt(record.amount))
      throw new Refusal(
        `Enter an amount above 0, and of at most ${formatMoney(left, record.currency)}.`,
        "amount",
      );
    const status = refunded.eq(record.amount) ? "REFUNDED" : "PARTLY_REFUNDED";
    // The form shows these fields as read-only, so the action writes them itself.
    await write.update("Payment", { id: record.id }, { status, refunded, refundReason: values.reason });
  },
});

export const payments = resource("Payment", {
  icon: "credit-card",
  group: "Sales",
  title: "reference",
  delete: false,
  fields: {
    order: { readOnly: ({ record }) => record !== null },
    amount: {
      kind: paid,
      readOnly: ({ record }) => record !== null,
      rule: (amount) => (amount.gt(0) ? undefined : "Enter an amount above 0."),
    },
    currency: {
      kind: currency,
      default: ({ user }) => user.attributes?.currency ?? "EUR",
      readOnly: ({ record }) => record !== null,
    },
    status: { readOnly: true, tones: { PAID: "success", PARTLY_REFUNDED: "warning", REFUNDED: "neutral" } },
    refunded: { kind: paid, readOnly: true },
    refundReason: { label: "Latest reason", readOnly: true },
    paidAt: { label: "Paid" },
  },
  list: {
    columns: ["reference", "order", "amount", "refunded", "status", "paidAt"],
    search: ["reference", "order.number"],
    filters: ["status", "order", "amount", "currency", "paidAt"],
    sort: "-paidAt",
  },
  form: (section) => ({
    payment: section.own(["order", "reference", "amount", "currency"]),
    refunds: section.own(["status", "refunded", "refundReason"], { aside: true }),
  }),
  actions: { refund },
  // Refunds of over 500 need a second person. The total counts, so that several small ones cannot get round this.
  approval: {
    when: ({ record, before }) => Boolean(record?.refunded.gt(500) && !before?.refunded.eq(record.refunded)),
  },
  access: { clerk: { read: true, update: true } },
});
