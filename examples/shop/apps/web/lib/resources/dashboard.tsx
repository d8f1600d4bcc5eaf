import { readRecords } from "staple/core";
import { widget } from "staple/plugins/dashboard";
import { orders } from "./orders";
import { payments } from "./payments";
import { products } from "./products";

const SOLD = "status=OPEN&status=SHIPPED";

const shippedShare = widget.custom("Orders shipped", {
  size: "small",
  usesPeriod: true,
  async load({ context, period }) {
    const records = readRecords(context, "Order");
    const placed = period ? { placedAt: period } : {};
    return {
      shipped: await records.count({ ...placed, status: "SHIPPED" }),
      sold: await records.count({ ...placed, status: { not: "CANCELLED" } }),
    };
  },
  render: ({ shipped, sold }) => (
    <label>
      {`${shipped} of ${sold} have left the warehouse.`}
      <progress className="progress" value={shipped} max={sold || 1} />
    </label>
  ),
});

export const dashboard = [
  widget.total("Revenue", orders, `${SOLD}&_totals=total.sum`),
  widget.total("Average order", orders, `${SOLD}&_totals=total.avg`),
  shippedShare,
  widget.count("Open orders", orders, "status=OPEN", { date: false }),
  widget.count("Published products", products, "published=true", { date: false }),
  widget.count("Refunds", payments, "status=PARTLY_REFUNDED&status=REFUNDED"),
  widget.chart("Revenue by month", orders, `${SOLD}&_group=placedAt.month&_totals=total.sum`),
  widget.list("Orders to ship", orders, "status=OPEN&sort=placedAt&columns=number,customer,warehouse", {
    date: false,
  }),
  widget.chart("Revenue by customer", orders, `${SOLD}&_group=customer&_totals=total.sum`),
  widget.weekly("Orders by week", orders, { Placed: "placedAt" }),
];
