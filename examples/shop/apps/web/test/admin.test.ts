// These need a database with the invented data, which `npm run example -- --test` makes and throws away.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { openTestAdmin } from "staple/testing";
import { database } from "@/lib/generated/staple/database";
import { admin } from "@/lib/resources";

const staple = await openTestAdmin({
  admin,
  database: { ...database, url: process.env.TEST_DATABASE_URL ?? "" },
});
after(staple.close);

// Each user's membership gives the role that counts.
const maya = await staple.as({ id: "maya", role: "packer" }, "pottery");
const mug = await staple.db.variant.findFirstOrThrow({ where: { sku: "AP-MUG-1" } });
const notebook = await staple.db.variant.findFirstOrThrow({ where: { sku: "QP-NOTEBOOK-1" } });

const customer = (await staple.db.customer.findFirstOrThrow({ where: { organizationId: "pottery" } })).id;
const billing = { street: "1 Test Street", postalCode: "1000", city: "Eastmere" };

test("an order gets its organization and its prices, and its door code is stored encrypted", async () => {
  const { errors, key } = await maya.save("orders", {
    order: { number: "TEST-1", customer },
    delivery: { doorCode: "1234#" },
    billing,
    lines: [{ variant: mug.id, quantity: 2 }],
  });
  assert.deepEqual(errors, {});

  const order = await staple.db.order.findUniqueOrThrow({
    where: { id: Number(key) },
    include: { lines: true },
  });
  assert.equal(order.organizationId, "pottery");
  assert.equal(order.lines[0].unitPrice.toFixed(2), "24.00");
  assert.equal(order.total.toFixed(2), "48.00");
  assert.equal(order.doorCode, "1234#");
  assert.deepEqual(await staple.db.$queryRaw`SELECT id FROM "Order" WHERE "doorCode" = '1234#'`, []);
});

test("an order that is not shipped to its billing address needs another", async () => {
  const { errors } = await maya.save("orders", {
    order: { number: "TEST-2", customer },
    delivery: { shipToBilling: false },
    billing,
    lines: [{ variant: mug.id, quantity: 2 }],
  });
  assert.deepEqual(Object.keys(errors), ["shipping.street", "shipping.postalCode", "shipping.city"]);
});

test("an order cannot hold another organization's variant", async () => {
  const { errors } = await maya.save("orders", {
    order: { number: "TEST-3", customer },
    billing,
    lines: [{ variant: notebook.id, quantity: 2 }],
  });
  assert.match(Object.keys(errors).join(), /^lines\.[^.]+\.variant\b/);
});

test("a packer sees the orders of their warehouse, and none without one", async () => {
  const pia = await staple.as({ id: "pia", role: "packer", attributes: { warehouse: "NORTH" } });
  const north = await staple.db.order.count({ where: { organizationId: "pottery", warehouse: "NORTH" } });
  assert.equal((await pia.list("orders", "")).length, north);
  await assert.rejects(pia.list("payments", ""));

  const withoutWarehouse = await staple.as({ id: "pia", role: "packer", attributes: {} });
  assert.deepEqual(await withoutWarehouse.list("orders", ""), []);
});

test("a product that has been ordered can be deleted, and keeps its row", async () => {
  await maya.delete("products", mug.productId);
  assert.deepEqual(await maya.list("products", "q=mug"), []);
  assert.ok((await staple.db.product.findUniqueOrThrow({ where: { id: mug.productId } })).deletedAt);
});

test("a refund without an amount gives back all that is left", async () => {
  const { id, amount } = await staple.db.payment.findFirstOrThrow({ where: { reference: "PAY-AP-1001" } });
  assert.deepEqual((await maya.run("payments", id, "refund", { amount: 4, reason: "Late" })).errors, {});
  await maya.run("payments", id, "refund", { reason: "Broken" });

  const { status, refunded } = await staple.db.payment.findUniqueOrThrow({ where: { id } });
  assert.equal(status, "REFUNDED");
  assert.ok(refunded.equals(amount));
});
