import type { Prisma } from "@shop/db";

export function formatMoney(amount: Prisma.Decimal, currency = "EUR"): string {
  const format = new Intl.NumberFormat("en-IE", { style: "currency", currency });
  return format.format(amount.toFixed() as `${number}`);
}
