import type { Metadata } from "next";
import { readRecords } from "staple/core";
import { PageHeader } from "staple/ui";
import { adminPage } from "../staple";
import styles from "./packing.module.css";

export const metadata: Metadata = { title: "Packing list" };
export const instant = false;

export default adminPage(async (context) => {
  // This names no organization and no warehouse: `readRecords` applies the tenant and the access rules.
  const orders = await readRecords(context, "Order").findMany({
    where: { status: "OPEN" },
    orderBy: { placedAt: "asc" },
    include: {
      customer: true,
      billingAddress: true,
      shippingAddress: true,
      lines: { include: { variant: true } },
    },
    take: 30,
  });
  return (
    <div className="page">
      <PageHeader title="Packing list" />
      <p className="text-muted">
        {orders.length > 0 ? "The oldest open orders come first." : "Every order has been shipped."}
      </p>
      <div className={styles.slips}>
        {orders.map(({ id, number, customer, doorCode, lines = [], ...order }) => {
          const address = order.shipToBilling ? order.billingAddress : order.shippingAddress;
          return (
            <section key={id} aria-label={number} className="card">
              <div className={styles.slip}>
                <h2>
                  <a href={`/admin/orders/${id}`} className="link">
                    {number}
                  </a>
                </h2>
                <ul>
                  {lines.map((line) => (
                    <li key={line.id}>
                      {line.quantity} × {line.variant?.name}
                    </li>
                  ))}
                </ul>
                <p className="text-muted">
                  {customer?.name}
                  <br />
                  {address && `${address.street}, ${address.postalCode} ${address.city}`}
                </p>
                {doorCode && <p className="badge">Door code {doorCode}</p>}
              </div>
            </section>
          );
        })}
      </div>
    </div>
  );
});
