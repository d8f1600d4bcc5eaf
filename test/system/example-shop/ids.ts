// The records of a tenant that a walk names.
import fc from "fast-check";
import type { Rows } from "./tenant-data";

export const RESOURCES = [
  "orders",
  "customers",
  "coupons",
  "payments",
  "products",
  "articles",
  "organizations",
  "members",
  "log",
] as const;
export const WITHOUT_PAGES = [
  "variants",
  "product-images",
  "billing-addresses",
  "order-lines",
  "staff",
] as const;

export type Resource = (typeof RESOURCES | typeof WITHOUT_PAGES)[number];

/** One record of each kind, chosen by the seed among those that every step can work on. */
export function idsIn(rows: Rows, seed: number) {
  const one = (list: any[], fits: (row: any) => unknown = () => true) =>
    fc.sample(fc.constantFrom(...list.filter(fits)), { seed, numRuns: 1 })[0];
  const order = one(rows.orders, ({ status }) => status === "OPEN");
  const hasImage = (id: number) => rows["product-images"].some(({ productId }) => productId === id);
  const product = one(rows.products, ({ id, deletedAt }) => !deletedAt && hasImage(id));
  const withInvoice = rows.orders.find(({ invoice }) => invoice);
  const trash = rows.trash.find(({ model }) => model === "Article");
  const records = {
    orders: order,
    payments: one(rows.payments, ({ status }) => status === "PAID"),
    products: product,
    articles: one(rows.articles),
    organizations: one(rows.organizations),
    members: rows.members.at(-1),
    staff: one(rows.staff, ({ id }) => id !== "maya"),
    log: one(rows.log, ({ model }) => model === "Article"),
    variants: one(rows.variants, ({ productId }) => productId === product.id),
    "product-images": one(rows["product-images"], ({ productId }) => productId === product.id),
    customers: one(rows.customers, ({ id }) => id !== order.customerId),
    coupons: one(rows.coupons),
    "billing-addresses": one(rows["billing-addresses"], ({ orderId }) => orderId === order.id),
    "order-lines": one(rows["order-lines"], ({ orderId }) => orderId === order.id),
  };
  return {
    ...(Object.fromEntries(Object.entries(records).map(([name, { id }]) => [name, String(id)])) as Record<
      Resource,
      string
    >),
    trash,
    logOfDeleted: String(
      rows.log.findLast(
        ({ model, key, action }) => model === "Article" && key === trash.key && action === "DELETED",
      ).id,
    ),
    otherProduct: String(one(rows.products, ({ id, deletedAt }) => !deletedAt && id !== product.id).id),
    newPublished: String(!product.published),
    newRole: records.members.role === "admin" ? "packer" : "admin",
    view: String(rows.views[0]?.id),
    pin: String(rows.pins.find(({ userId }) => userId === null)?.id),
    import: rows.imports.find(({ report }) => JSON.stringify(report).includes("mark-of")) ?? rows.imports[0],
    invoice: withInvoice.invoice as string,
    invoiced: String(withInvoice.id),
    invoiceEdit: rows.log.findLast(({ model, key }) => model === "Order" && key === String(withInvoice.id)),
    /** The start of its orders' numbers and its SKUs. A whole text would come back in the search box. */
    prefix: rows.variants[0].sku.slice(0, 3) as string,
  };
}

export type Ids = ReturnType<typeof idsIn>;
