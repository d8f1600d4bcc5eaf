// Fills an empty database with invented data, through the shop's own client.
import { Prisma, prisma } from "@shop/db";
import { hashPassword } from "better-auth/crypto";
import { COLOURS, type InventedShop, LISTINGS, PASSWORD, SHOPS, STAFF } from "./invented";

type Transaction = Omit<typeof prisma, `$${string}`>;

const ORDERS = 36;
const OPEN_ORDERS = 8;

const daysAgo = (days: number): Date => new Date(Date.now() - days * 24 * 60 * 60 * 1000);
const pick = <Item>(items: Item[], index: number): Item => items[index % items.length];
const emailOf = (name: string): string => `${name.toLowerCase().replace(" ", ".")}@example.com`;

async function createShop(db: Transaction, shop: InventedShop): Promise<void> {
  const { id, name, tagline, prefix } = shop;
  const products = shop.products.map(({ name, description, drawing, prices }) => ({
    name,
    description,
    slug: name.toLowerCase().replaceAll(" ", "-"),
    taxRate: 19,
    ...LISTINGS[drawing],
    published: true,
    images: { create: { url: `/products/${drawing}.svg`, alt: `A drawing: ${name}` } },
    variants: {
      create: Object.entries(prices).map(([kind, price], index) => ({
        sku: `${prefix}-${drawing.toUpperCase()}-${index + 1}`,
        name: `${name}, ${kind}`,
        price,
        cost: new Prisma.Decimal(price).times(45).round().toNumber(),
        colour: COLOURS[kind],
      })),
    },
  }));
  const articles = shop.articles.map((article, index) => ({
    ...article,
    publishedOn: daysAgo(3 + index * 9),
  }));
  const customers = shop.customers.map((customer) => ({ name: customer, email: emailOf(customer) }));
  const coupons = [10, 25].map((percentOff) => ({ code: `${prefix}-SAVE${percentOff}`, percentOff }));
  await db.organization.create({
    data: {
      id,
      name,
      tagline,
      customers: { create: customers },
      coupons: { create: coupons },
      products: { create: products },
      articles: { create: articles },
    },
  });
}

async function createOrders(db: Transaction, shop: InventedShop): Promise<void> {
  const variants = await db.variant.findMany({
    where: { product: { organizationId: shop.id } },
    orderBy: { id: "asc" },
  });
  const customers = await db.customer.findMany({
    where: { organizationId: shop.id },
    orderBy: { id: "asc" },
  });
  for (let index = 0; index < ORDERS; index++) {
    const number = `${shop.prefix}-${1001 + index}`;
    const placedAt = daysAgo((ORDERS - index) ** 1.5 / 3);
    const lines = [index, index + 2].slice(0, index % 3 ? 2 : 1).map((each) => {
      const { id, price } = pick(variants, each);
      return { variantId: id, unitPrice: price, quantity: 1 + (each % 3) };
    });
    const amount = Prisma.Decimal.sum(...lines.map(({ unitPrice, quantity }) => unitPrice.times(quantity)));
    const isCancelled = index % 12 === 5;
    const refund = { status: "REFUNDED", refunded: amount, refundReason: "Ordered by mistake" } as const;
    await db.order.create({
      data: {
        organizationId: shop.id,
        number,
        customerId: pick(customers, index).id,
        total: amount,
        status: isCancelled ? "CANCELLED" : index < ORDERS - OPEN_ORDERS ? "SHIPPED" : "OPEN",
        warehouse: index % 2 ? "SOUTH" : "NORTH",
        doorCode: index % 4 ? null : `${4000 + index * 37}#`,
        placedAt,
        billingAddress: {
          create: {
            street: `${index + 1} ${pick(shop.streets, index)}`,
            postalCode: `${1100 + index}`,
            city: shop.city,
          },
        },
        lines: { create: lines },
        payments: {
          create: { reference: `PAY-${number}`, amount, paidAt: placedAt, ...(isCancelled && refund) },
        },
      },
    });
  }
}

async function createStaff(db: Transaction): Promise<void> {
  const password = await hashPassword(PASSWORD);
  for (const { id, name, warehouse, roles } of STAFF) {
    const members = Object.entries(roles).map(([organizationId, role]) => ({ organizationId, role }));
    await db.user.create({
      data: {
        id,
        name,
        email: emailOf(id),
        warehouse,
        accounts: { create: { id, accountId: id, providerId: "credential", password } },
        members: { create: members },
      },
    });
  }
}

await prisma.$transaction(
  async (db) => {
    if ((await db.organization.count()) > 0) return;
    for (const shop of SHOPS) {
      await createShop(db, shop);
      await createOrders(db, shop);
    }
    await createStaff(db);
  },
  { timeout: 120_000 },
);
await prisma.$disconnect();
