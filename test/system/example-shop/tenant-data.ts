// What a tenant of the shop has, read straight from the database.
import { query } from "../support/projects";

const PRODUCTS = `SELECT id FROM "Product" WHERE "organizationId" = $tenant`;
const ORDERS = `SELECT id FROM "Order" WHERE "organizationId" = $tenant`;
const VARIANTS = `SELECT id FROM "Variant" WHERE "productId" IN (${PRODUCTS})`;
const USERS = `SELECT "userId" FROM "Member" WHERE "organizationId" = $tenant`;

/** By the name of each resource, and then of Staple's own tables. */
const ROWS = {
  organizations: `"Organization" WHERE id = $tenant`,
  members: `"Member" WHERE "organizationId" = $tenant`,
  staff: `"User" WHERE id IN (${USERS})`,
  products: `"Product" WHERE "organizationId" = $tenant`,
  "product-images": `"ProductImage" WHERE "productId" IN (${PRODUCTS})`,
  variants: `"Variant" WHERE "productId" IN (${PRODUCTS})`,
  articles: `"Article" WHERE "organizationId" = $tenant`,
  orders: `"Order" WHERE "organizationId" = $tenant`,
  customers: `"Customer" WHERE "organizationId" = $tenant`,
  coupons: `"Coupon" WHERE "organizationId" = $tenant`,
  "billing-addresses": `"BillingAddress" WHERE "orderId" IN (${ORDERS})`,
  "order-lines": `"OrderLine" WHERE "orderId" IN (${ORDERS}) OR "variantId" IN (${VARIANTS})`,
  payments: `"Payment" WHERE "orderId" IN (${ORDERS})`,
  log: `staple."StapleEdit" WHERE scope = $tenant`,
  trash: `staple."StapleTrash" WHERE scope = $tenant`,
  views: `staple."StapleView" WHERE resource LIKE '%' || $tenant || '%'`,
  pins: `staple."StaplePin" WHERE scope = $tenant`,
  imports: `staple."StapleImport" WHERE resource LIKE '%' || $tenant || '%'`,
};

export type Rows = Record<keyof typeof ROWS, any[]>;

export async function rowsOf(databaseUrl: string, tenant: string): Promise<Rows> {
  const columns = Object.entries(ROWS).map(
    ([name, from]) =>
      `(SELECT coalesce(json_agg(found ORDER BY id), '[]') FROM (SELECT * FROM ${from}) found) AS "${name}"`,
  );
  const [rows] = await query(databaseUrl, `SELECT ${columns.join()}`.replaceAll("$tenant", `'${tenant}'`));
  return rows as Rows;
}

/** The text in everything that the walk gives a tenant, such as its files. */
export const markOf = (tenant: string): string => `mark-of-${tenant}`;

const TEXT_COLUMNS = "name tagline email description sku title body number code street reference".split(" ");

export function textsIn(rows: Rows): string[] {
  const { log, trash, views, pins, imports, ...records } = rows;
  return Object.values(records)
    .flat()
    .flatMap((row) => TEXT_COLUMNS.flatMap((column) => row[column] ?? []))
    .flatMap((text: string) => text.split(/<[^>]*>|['*\n]/));
}

/** The texts that give a tenant away: all of its own, but for those in `known`. */
export function secretsOf(rows: Rows, known: string[]): string[] {
  const texts = [markOf(rows.organizations[0].id), ...textsIn(rows)];
  // A single word of a formatted text may be in any page's markup.
  return [...new Set(texts)].filter(
    (text) => text.length > 5 && !/^[a-z]+$/.test(text) && !known.some((each) => each.includes(text)),
  );
}
