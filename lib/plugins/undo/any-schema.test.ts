// Shapes that the help desk lacks.
import { beforeEach, expect, test } from "vitest";
import { z } from "zod";
import { resource } from "../../../test/support/kinds";
import { openOtherApplication } from "../../../test/support/other-application";
import { linesOf, operationsOf } from "../../../test/support/undo";
import { json, money } from "../../engine";
import { inOperation } from "../../engine/history/in-operation";
import { writerFor } from "../../engine/writes/writer";

const { db, sql, declare } = await openOtherApplication(
  "undo",
  `
model Product {
  id       Int       @id @default(autoincrement())
  name     String
  stock    Int       @default(10)
  price    Decimal?  @db.Decimal(12, 2)
  currency String    @default("EUR")
  code     String?
  details  Json?
  goneAt   DateTime?
  lines    Line[]
  prices   Price[]
}
model Order {
  id     Int    @id @default(autoincrement())
  number String
  total  Int    @default(0)
  lines  Line[]
}
model Line {
  id        Int     @id @default(autoincrement())
  orderId   Int
  order     Order   @relation(fields: [orderId], references: [id], onDelete: Cascade)
  productId Int
  product   Product @relation(fields: [productId], references: [id])
  quantity  Int
}
model Price {
  productId Int
  product   Product  @relation(fields: [productId], references: [id], onDelete: Cascade)
  day       DateTime @db.Date
  size      Size
  tags      String[]
  big       BigInt?
  extra     Json?
  @@id([productId, day, size])
}
enum Size {
  SMALL @map("s")
  LARGE
}`,
);

const details = z.object({
  colour: z.string().optional(),
  box: z.object({ width: z.number(), height: z.number() }),
});
let restocks = 0;
const app = declare(
  resource("Product", {
    softDelete: "goneAt",
    fields: {
      price: { kind: money({ currencyColumn: "currency" }) },
      code: { secret: true },
      details: { kind: json(details) },
    },
  }),
  resource("Order", {
    fields: { total: { readOnly: true } },
    form: (section: any) => ({
      order: section.own(["number", "total"]),
      lines: section.rows("lines", ["product", "quantity"], {
        async afterSave({ record, before, write }: any) {
          if (!before)
            await write.update(
              "Product",
              { id: record.productId },
              { stock: (stock: number) => stock - record.quantity },
            );
        },
      }),
    }),
    async afterSave({ db, write, sections: { order: record } }: any) {
      const { _sum } = await db.line.aggregate({ where: { orderId: record.id }, _sum: { quantity: true } });
      await write.update("Order", { id: record.id }, { total: _sum.quantity ?? 0 });
    },
    beforeDelete: () => void restocks++,
    afterDelete: () => void restocks++,
  }),
);
const me = operationsOf(app);
const write = (work: (writer: any) => Promise<unknown>) =>
  me.changeOf(() => inOperation(app.context, { kind: "action" }, (context) => work(writerFor(context))));
const edit = (values: object) => write((writer) => writer.update("Product", { id: 1 }, values));
const product = () => db.product.findUnique({ where: { id: 1 } });
const order = (lines: object, key: number | null = null) =>
  me.save("orders", key, { order: { number: "A" }, lines });

beforeEach(async () => {
  await sql(
    `TRUNCATE "Product", "Order", staple."StapleEdit", staple."StapleTrash" RESTART IDENTITY CASCADE`,
  );
  await db.product.createMany({
    data: [{ name: "Mug", price: 5, details: { box: { width: 1, height: 1 } } }, { name: "Cup" }],
  });
});

test("the hooks' writes are taken back, and no hook runs again", async () => {
  const undone = await me.undo(await order({ new1: { product: 1, quantity: 3 } }));
  expect([await db.order.count(), (await product()).stock, restocks]).toEqual([0, 10, 0]);
  await me.undo(undone.change);
  expect([await db.order.findMany(), await db.line.count(), (await product()).stock]).toMatchObject([
    [{ total: 3 }],
    1,
    7,
  ]);
});

test("an order that stays keeps its lines, and what they took from the stock", async () => {
  const change = await order({ new1: { product: 1, quantity: 3 } });
  await me.save("orders", 1, { order: { number: "B" } });
  const preview = await me.preview(change);
  expect([preview.isPossible, linesOf(preview)]).toEqual([
    false,
    [
      "Product “Mug”, Stock: It goes together with something else that stays.",
      "Order “A”: Changed by Tester.",
    ],
  ]);
});

test("a row stays if a total has since been worked out from it and from a later one", async () => {
  await order({ new1: { product: 2, quantity: 1 } });
  const change = await order({ new1: { product: 1, quantity: 3 } }, 1);
  const later = await order({ new1: { product: 2, quantity: 5 } }, 1);
  const preview = await me.preview(change);
  expect(preview.isPossible).toBe(false);
  expect(linesOf(preview).join()).toContain("A total depends on it, and on a change by Tester.");
  await me.undo(later);
  expect((await me.undo(change)).kept).toEqual([]);
  expect([await db.order.findMany(), await db.line.count()]).toMatchObject([[{ total: 1 }], 1]);
});

test("an amount stays with its currency, and a secret is listed", async () => {
  const change = await edit({ name: "Jug", price: 7, code: "1234" });
  await edit({ currency: "USD" });
  expect((await me.undo(change)).kept).toEqual([
    "Product “Jug”, Code: The history does not keep its old value.",
    "Product “Jug”, Price: Changed by Tester.",
  ]);
  expect(await product()).toMatchObject({ name: "Mug", currency: "USD", code: "1234" });
  expect(Number((await product()).price)).toBe(7);
});

test("typed Json goes back key by key", async () => {
  const change = await edit({ details: { colour: "red", box: { width: 2, height: 2 } } });
  await edit({ details: { colour: "red", box: { width: 2, height: 9 } } });
  expect((await me.undo(change)).kept).toEqual(["Product “Mug”, Details › Box › Height: Changed by Tester."]);
  expect((await product()).details).toEqual({ box: { width: 1, height: 9 } });
});

test("a record that is only marked as deleted comes and goes with its rows in place", async () => {
  const change = await write(async (writer) => {
    const { id } = await writer.create("Product", { name: "Pot" });
    await writer.create("Price", { productId: id, day: new Date(0), size: "LARGE" });
  });
  const marks = async () => [await db.product.count({ where: { goneAt: null } }), await db.price.count()];
  const undone = await me.undo(change);
  expect(await marks()).toEqual([2, 1]);
  const redone = await me.undo(undone.change);
  expect(await marks()).toEqual([3, 1]);
  await me.undo(redone.change);
  expect(await marks()).toEqual([2, 1]);
});

test("a row with a compound key comes back exactly, after its key has changed or it was deleted", async () => {
  const data = {
    productId: 1,
    day: new Date("2027-03-01"),
    size: "SMALL",
    tags: ["a,b", '"c"'],
    big: 2n ** 62n + 1n,
    extra: { a: [1] },
  };
  await db.price.create({ data });
  await me.undo(
    await write((writer) =>
      writer.update("Price", { productId: 1 }, { productId: 2, size: "LARGE", big: 1n }),
    ),
  );
  expect(await db.price.findMany()).toEqual([data]);
  await me.undo(
    await write(async (writer) => {
      await writer.update("Price", { productId: 1 }, { tags: [] });
      await writer.delete("Price", { productId: 1 });
    }),
  );
  expect(await db.price.findMany()).toEqual([data]);
});

test("a record stays if a table that the schema lacks now refers to it", async () => {
  const change = await write(async (writer) => {
    for (const number of ["A", "B", "C"]) await writer.create("Order", { number });
  });
  await sql(
    `CREATE TABLE receipt (id int REFERENCES "Order" ON DELETE CASCADE); INSERT INTO receipt VALUES (2)`,
  );
  expect((await me.undo(change)).kept).toEqual(["Order “B”: Other records still use it."]);
  await sql("DROP TABLE receipt");
});
