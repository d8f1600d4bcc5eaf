import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { z } from "zod";
import { driver } from "../../../test/support/engine";
import { openOtherApplication } from "../../../test/support/other-application";
import { transfer } from "../../../test/support/transfer";
import { buildSubmission, createAdmin, json, liveField, money, plainField, submitForm } from "../../engine";
import { fieldsOf } from "../../engine/forms/view-fields";
import { saveThroughForm } from "../../engine/lists/actions/through-form";

const { db, schema, sql } = await openOtherApplication(
  "live",
  `model Product {
    id Int @id @default(autoincrement())
    name String
    slug String @unique
    price Decimal @db.Decimal(8, 2)
    isSecret Boolean @default(false)
    kit Json?
    weight Int?
    lines Line[]
  }
  model Order {
    id Int @id @default(autoincrement())
    note String?
    percentOff Int @default(0)
    pickUp Boolean @default(true)
    isClosed Boolean @default(false)
    reason String?
    total Decimal @db.Decimal(8, 2)
    address Address?
    lines Line[]
  }
  model Address {
    id Int @id @default(autoincrement())
    orderId Int @unique
    order Order @relation(fields: [orderId], references: [id], onDelete: Cascade)
    street String
  }
  model Line {
    id Int @id @default(autoincrement())
    orderId Int
    order Order @relation(fields: [orderId], references: [id], onDelete: Cascade)
    productId Int
    product Product @relation(fields: [productId], references: [id])
    quantity Int @default(1)
    price Decimal @db.Decimal(8, 2)
  }`,
);

const all = { read: true, create: true, update: true, delete: true };
const declare = (model: string, options: object): any => ({ model, ...options });
const admin = createAdmin({
  schema,
  roles: { clerk: "Clerk", packer: "Packer", porter: "Porter" } as never,
  resources: [
    declare("Order", {
      access: { clerk: all, packer: all, porter: all },
      fields: { total: { readOnly: true, kind: money({ currency: "EUR" }) } },
      form: (section: any) => ({
        order: section.own([
          "note",
          "percentOff",
          "reason",
          "pickUp",
          "isClosed",
          plainField("gift", "boolean"),
        ]),
        address: section.one("address", ["street"]),
        lines: section.rows("lines", ["product", "quantity", "price", liveField("amount", "decimal")], {
          fields: { product: { create: ["name", "price", "slug"] } },
        }),
        totals: section.own([liveField("subtotal", "decimal"), "total"]),
      }),
      live({
        sections: { order, lines, totals },
        compute,
        suggest,
        hide,
        makeRequired,
        makeReadOnly,
        sum,
      }: any) {
        for (const line of lines) {
          suggest(line, "price", line.product?.price);
          compute(line, "amount", line.price?.times(line.quantity ?? 0));
        }
        compute(totals, "subtotal", sum(lines.map(({ amount }: any) => amount)));
        if (order.gift) hide(order, "percentOff");
        compute(totals, "total", totals.subtotal.times(100 - (order.percentOff ?? 0)).div(100));
        if (order.percentOff > 20) makeRequired(order, "reason");
        if (order.pickUp) hide("address");
        else makeRequired("address");
        if (order.isClosed) makeReadOnly("lines");
      },
    }),
    declare("Line", {
      access: {
        clerk: { ...all, readOnly: ["price"] },
        packer: { ...all, hidden: ["price"] },
        porter: { ...all, read: () => ({ quantity: 1 }) },
      },
    }),
    declare("Address", { access: { clerk: all, packer: all } }),
    declare("Product", {
      access: {
        clerk: { read: () => ({ isSecret: false }) },
        packer: { read: true },
        porter: { read: true },
      },
      form: (section: any) => ({ product: section.own(["name", "price"]), web: section.own(["slug"]) }),
      live: ({ sections: { product }, suggest }: any) =>
        suggest(product, "slug", product.name?.toLowerCase()),
    }),
  ],
});
const shop = driver(admin, db);
const as = (role: string) => shop.as({ role } as never);
const stored = async () =>
  (
    await sql(
      `SELECT total::text, (SELECT json_agg(price::text ORDER BY id) FROM "Line") AS prices FROM "Order"`,
    )
  )[0];
const ask = (page: any, values: object) => page.submit({ ...values, _intent: "ask:" });
const asProgram = (key: string | null, values: object, name = "orders") =>
  submitForm(shop.context, shop.resource(name).form, buildSubmission(values), { key });

beforeEach(async () => {
  await sql(`TRUNCATE "Product", "Order" RESTART IDENTITY CASCADE;
    INSERT INTO "Product" (name, slug, price, "isSecret") VALUES ('Mug', 'mug', 12.5, false), ('Pot', 'chosen', 40, false), ('Gem', 'gem', 777, true);
    INSERT INTO "Order" (total) VALUES (60);
    INSERT INTO "Line" ("orderId", "productId", quantity, price) VALUES (1, 1, 2, 10), (1, 2, 1, 40)`);
});

describe("a computed value", () => {
  test("shows on a fresh page, which has nothing to save", async () => {
    const page = await shop.open("orders", 1);
    expect(["lines.1.price", "lines.1.amount", "totals.total"].map((name) => page.field(name).text)).toEqual([
      "10.00",
      "20",
      "€60.00",
    ]);
    expect(page.view.sections.filter(({ unsaved }) => unsaved)).toEqual([]);
    expect(page.view.watched!.toSorted()).toEqual([
      "order.gift",
      "order.isClosed",
      "order.percentOff",
      "order.pickUp",
    ]);
  });

  test("follows new, changed and removed rows, and asking stores nothing", async () => {
    const typed = { lines: [{ product: 1, quantity: 4 }], "lines.1.quantity": 3, "lines.2._remove": "true" };
    const page = await ask(await shop.open("orders", 1), typed);
    expect(page.field("totals.total").text).toBe("€80.00");
    expect((await stored()).total).toBe("60.00");
    await page.submit();
    expect(await stored()).toEqual({ total: "80.00", prices: ["10.00", "12.50"] });
  });

  test("is stored from what a section's own button saves, while the page counts all that is typed", async () => {
    const page = await (
      await shop.open("orders", 1)
    ).submit({ "order.percentOff": 10, "lines.1.quantity": 6 }, "save_lines");
    expect((await stored()).total).toBe("100.00");
    expect(page.field("totals.total").text).toBe("€90.00");
  });

  test("counts a colleague's line", async () => {
    const mine = await shop.open("orders", 1);
    await (await shop.open("orders", 1)).submit({ lines: [{ product: 2 }] });
    await mine.submit({ "lines.1.quantity": 1 });
    expect((await stored()).total).toBe("90.00");
  });

  test("that its column cannot hold is an error", async () => {
    const page = await (await shop.open("orders", 1)).submit({ "lines.1.quantity": 9_999_999 });
    expect(page.errors).toEqual({ "totals.total": expect.stringContaining("999999.99") });
  });

  test("ignores what is typed into a hidden field", async () => {
    await (
      await shop.open("orders", 1)
    ).submit({ "order.percentOff": 10, "order.gift": "true", "order.note": "x" });
    expect((await stored()).total).toBe("60.00");
  });

  test("is stored by an action too", async () => {
    await db.$transaction((inner: any) =>
      saveThroughForm({ ...shop.context, db: inner }, shop.resource("orders"), [{ id: 1 }], () => ({
        order: { percentOff: 5 },
      })),
    );
    expect((await stored()).total).toBe("57.00");
  });

  test("is what the page showed, and the sum of what is stored, after any edits", async () => {
    const line = fc.record({
      product: fc.integer({ min: 1, max: 3 }),
      quantity: fc.integer({ min: 1, max: 9 }),
    });
    const edits = fc.record({
      lines: fc.array(line, { maxLength: 2 }),
      off: fc.integer({ min: 0, max: 20 }),
      button: fc.constantFrom("save", "save_lines", "save_order"),
      role: fc.constantFrom("admin", "packer"),
    });
    await fc.assert(
      fc.asyncProperty(edits, async ({ lines, off, button, role }) => {
        const typed = { ...(lines.length > 0 && { lines }), "order.percentOff": off };
        const shown = await ask(await as(role).open("orders", 1), typed);
        expect((await shown.submit({}, button)).errors).toEqual({});
        const [{ total, sum }] = await sql(
          `SELECT total, round((SELECT sum(price * quantity) FROM "Line") * (100 - "percentOff") / 100, 2) AS sum FROM "Order"`,
        );
        expect(total).toBe(sum);
        if (button === "save") expect(shown.field("totals.total").text.replace(/[€,]/g, "")).toBe(total);
      }),
      { seed: 30, numRuns: 25 },
    );
  });
});

describe("a suggested value", () => {
  test("follows until the user types over it, or empties it", async () => {
    let page = await ask(await shop.open("products"), { "product.name": "Jug" });
    page = await ask(page, { "product.name": "Jugs" });
    expect(page.field("web.slug")).toMatchObject({ text: "jugs", isSuggested: true });
    for (const slug of ["mine", ""]) {
      const over = await ask(await ask(page, { "web.slug": slug }), { "product.name": "Bowl" });
      expect(over.field("web.slug").text).toBe(slug);
    }
  });

  test("is the newest one at a save, if the page had no time to show that", async () => {
    const page = await ask(await shop.open("products"), { "product.name": "Jug" });
    await page.submit({ "product.name": "Bowl", "product.price": 1 });
    expect(await db.product.findUnique({ where: { id: 4 } })).toMatchObject({ slug: "bowl" });
  });

  test("replaces a stored one only if that was the suggestion, or another record is picked", async () => {
    for (const id of [1, 2])
      await (await shop.open("products", id)).submit({ "product.name": `Renamed${id}` });
    expect(await sql(`SELECT slug FROM "Product" WHERE id < 3 ORDER BY id`)).toEqual([
      { slug: "renamed1" },
      { slug: "chosen" },
    ]);

    const repicked = await ask(await shop.open("orders", 1), { "lines.1.product": 2 });
    expect(repicked.field("lines.1.price").text).toBe("40.00");
    const back = await ask(repicked, { "lines.1.product": 1 });
    expect(back.field("lines.1.price").text).toBe("10.00");
    expect(back.section("lines").unsaved).toBe(false);
  });

  test("stays unsaved on the page when its cause is saved alone", async () => {
    const page = await ask(await shop.open("products", 1), { "product.name": "Cup" });
    const saved = await page.submit({}, "save_product");
    expect(saved.field("web.slug")).toMatchObject({ text: "cup", touched: true });
  });

  test("does not overwrite a colleague, and their value can be kept", async () => {
    const mine = await shop.open("orders", 1);
    await (await shop.open("orders", 1)).submit({ "lines.1.price": 11 });
    const refused = await mine.submit({ "lines.1.product": 2 });
    const { conflict } = refused.field("lines.1.price");
    expect(conflict).toMatchObject({ mine: "40.00", theirs: "11.00" });
    await refused.submit({ "lines.1.price._keep": conflict!.giveWay });
    expect(await stored()).toEqual({ total: "62.00", prices: ["11.00", "40.00"] });
  });

  test("fills what a program leaves out, and never what it names", async () => {
    await asProgram("1", { lines: { 1: { product: 2, price: "10.00" }, 2: { product: 1 } } });
    expect(await stored()).toEqual({ total: "32.50", prices: ["10.00", "12.50"] });
  });
});

describe("hidden, required and read-only", () => {
  test("a hidden section keeps its text on the page, and is not saved", async () => {
    const page = await (
      await shop.open("orders", 1)
    ).submit({ "address.street": "Elm 1", "order.note": "x" });
    expect(page.section("address").dormant).toBe(true);
    expect(page.field("address.street").text).toBe("Elm 1");
    expect(await db.address.count()).toBe(0);
  });

  test("a hidden field keeps its text when its own section is saved, and it counts once it is back", async () => {
    const saved = await (
      await shop.open("orders", 1)
    ).submit({ "order.percentOff": 10, "order.gift": "true" }, "save_order");
    expect((await stored()).total).toBe("60.00");
    expect(saved.field("order.percentOff").text).toBe("10");
    await saved.submit();
    expect((await stored()).total).toBe("54.00");
  });

  test("a section of nothing but computed values is shown, also for a new record", async () => {
    const products = declare("Product", {
      form: (section: any) => ({
        product: section.own(["name"]),
        about: section.plain([liveField("letters", "integer")]),
      }),
      live: ({ sections: { product, about }, compute }: any) =>
        compute(about, "letters", product.name?.length),
    });
    const page = await driver(createAdmin({ schema, resources: [products] }), db).open("products");
    expect((await ask(page, { "product.name": "Jug" })).field("about.letters").text).toBe("3");
  });

  test("emptying a section that is then hidden does not delete its record", async () => {
    await asProgram("1", { order: { pickUp: "false" }, address: { street: "Elm 1" } });
    await (await shop.open("orders", 1)).submit({ "order.pickUp": "true", "address.street": "" });
    expect(await db.address.count()).toBe(1);
  });

  test.for(["save", "save_order"])("%s demands the section that it makes required", async (button) => {
    const page = await (await shop.open("orders", 1)).submit({ "order.pickUp": "" }, button);
    expect(page.errors).toEqual({ "address.street": "Fill this in." });
  });

  test("a field is required, but a record that lacked it can still be saved elsewhere", async () => {
    expect((await (await shop.open("orders", 1)).submit({ "order.percentOff": 30 })).errors).toEqual({
      "order.reason": "Fill this in.",
    });
    await sql(`UPDATE "Order" SET "percentOff" = 30`);
    expect((await (await shop.open("orders", 1)).submit({ "lines.1.quantity": 1 })).errors).toEqual({});
  });

  test("a read-only section has no inputs, and a change that it already holds is refused and kept", async () => {
    const page = await shop.open("orders", 1);
    const closed = await ask(page, { "order.isClosed": "true" });
    expect(fieldsOf([closed.section("lines")]).filter(({ seen }) => seen)).toEqual([]);
    expect(closed.section("lines").rows!.mayAdd).toBe(false);
    for (const change of [
      { "lines.1.quantity": 5 },
      { "lines.2._remove": "true" },
      { lines: [{ product: 1 }] },
    ]) {
      const refused = await page.submit({ "order.isClosed": "true", ...change });
      expect(Object.values(refused.errors)).toContainEqual(expect.stringContaining("cannot be changed"));
    }
  });

  test("unsaved typing in another section does not unlock one", async () => {
    await sql(`UPDATE "Order" SET "isClosed" = true`);
    const opened = await ask(await shop.open("orders", 1), { "order.isClosed": "" });
    const refused = await opened.submit({ "lines.1.quantity": 5 }, "save_lines");
    expect(refused.errors).toEqual({ "section-lines": expect.stringContaining("Save the whole form") });
    await refused.submit();
    expect((await stored()).total).toBe("90.00");
  });

  test("a program is told of a value that would be ignored", async () => {
    const outcome = await asProgram("1", { address: { street: "Elm 1" } });
    expect(fieldsOf((await outcome.view()).sections).flatMap(({ error }) => error ?? [])).toEqual([
      "Not used as the form is now filled in.",
    ]);
  });
});

describe("with other features", () => {
  test("a product that a line's picker creates gives its price", async () => {
    const page = await shop.open("orders", 1);
    const saved = await page.submit({ "lines.1.newProduct": [{ name: "Jug", slug: "jug", price: 7 }] });
    expect(saved.errors).toEqual({});
    expect(await stored()).toEqual({ total: "54.00", prices: ["7.00", "40.00"] });
  });

  test("a Json column counts with the keys and rows that are typed", async () => {
    const kit = z.object({
      box: z.int().optional(),
      parts: z.array(z.object({ grams: z.int() })).optional(),
    });
    const products = declare("Product", {
      fields: { kit: { kind: json(kit) } },
      form: (section: any) => ({ product: section.own(["name"]), kit: section.json("kit") }),
      live: ({ sections: { product }, compute, sum }: any) =>
        compute(
          product,
          "weight",
          sum([product.kit?.box, ...(product.kit?.parts ?? []).map(({ grams }: any) => grams)]).toNumber(),
        ),
    });
    const hiding = { ...products, live: ({ sections: { kit }, hide }: any) => hide(kit, "kit") };
    const hidden = await driver(createAdmin({ schema, resources: [hiding] }), db).open("products", 2);
    await hidden.submit({ "product.name": "Pan", "kit.box": 3 });
    expect(await db.product.findUnique({ where: { id: 2 } })).toMatchObject({ name: "Pan", kit: null });

    await db.product.update({ where: { id: 1 }, data: { kit: { box: 1, parts: [{ grams: 20 }] } } });
    const page = await driver(createAdmin({ schema, resources: [products] }), db).open("products", 1);
    await page.submit({ "kit.box": 3, "kit.parts": [{ grams: 100 }] });
    expect(await db.product.findUnique({ where: { id: 1 } })).toMatchObject({
      weight: 123,
      kit: { box: 3, parts: [{ grams: 20 }, { grams: 100 }] },
    });
    expect((await db.product.findUnique({ where: { id: 1 } })).kit.parts[1]).toEqual({ grams: 100 });
  });

  test("money is rounded to its currency", async () => {
    await asProgram("1", { order: { percentOff: 15 }, lines: { 1: { price: "10.05" } } });
    expect((await stored()).total).toBe("51.09");
  });

  test("an import gets suggestions and totals, and an export comes back unchanged", async () => {
    const { bringIn, takeOut } = transfer(shop);
    await bringIn("products", "name,price,slug\nJug,3,\nVase,4,own");
    expect(await sql(`SELECT slug FROM "Product" WHERE id > 3 ORDER BY id`)).toEqual([
      { slug: "jug" },
      { slug: "own" },
    ]);
    await bringIn("orders", "id,percentOff\n1,10");
    expect((await stored()).total).toBe("54.00");
    expect(await bringIn("orders", await takeOut("orders", "csv"))).toMatchObject({ unchanged: 1 });
  });

  test("a revert and a duplicate keep the prices that were charged", async () => {
    const { outcome } = await (await shop.open("orders", 1)).submit({ "lines.1.product": 2 });
    const reverted = await shop.open("orders", 1, { revert: outcome.change });
    expect(reverted.view.notice).toMatch(/Save to revert it\.$/);
    await reverted.submit();
    expect(await stored()).toEqual({ total: "60.00", prices: ["10.00", "40.00"] });
    await (await shop.open("orders", null, { copy: "1" })).submit();
    expect(await sql(`SELECT total::text FROM "Order"`)).toEqual([{ total: "60.00" }, { total: "60.00" }]);
  });

  test("a German user's page and save agree", async () => {
    const german = shop.as({ language: "de" } as never);
    const page = await ask(await german.open("orders", 1), { "lines.1.quantity": 125 });
    expect(page.field("totals.total").text).toMatch(/^1\.290,00\s€$/);
    await page.submit();
    expect((await stored()).total).toBe("1290.00");
  });

  test("a wizard's step does not demand a later section, and its save does", async () => {
    const page = await (
      await shop.open("orders", null, { steps: true })
    ).submit({ "order.pickUp": "", _intent: "step:1" });
    expect(page.errors).toEqual({});
    expect((await page.submit({ _intent: "step:2" })).errors).toEqual({ "address.street": "Fill this in." });
  });
});

describe("a narrow role", () => {
  test("stores the true total without seeing what comes from a hidden field", async () => {
    const page = await (await as("packer").open("orders", 1)).submit({ "lines.1.quantity": 3 });
    expect((await stored()).total).toBe("70.00");
    expect(JSON.stringify(page.view)).not.toMatch(/amount|subtotal|price/i);
  });

  test("stores the true total without seeing every row", async () => {
    const page = await (await as("porter").open("orders", 1)).submit({ "order.percentOff": 10 });
    expect((await stored()).total).toBe("54.00");
    expect(page.section("lines").entries).toHaveLength(1);
    expect(page.field("totals.subtotal")).toBeUndefined();
  });

  test("gets the suggestion in a field that it may not change", async () => {
    await (await as("clerk").open("orders", 1)).submit({ lines: [{ product: 1, price: 1 }] });
    expect((await stored()).prices).toEqual(["10.00", "40.00", "12.50"]);
  });

  test("learns nothing of a record that it may not read by typing its id", async () => {
    const page = await ask(await as("clerk").open("orders", 1), { lines: [{ product: 3 }] });
    expect(JSON.stringify(page.view)).not.toMatch(/777\.|837|Gem/);
  });
});

test("a field that the user leaves is validated, also for a taken value, and nothing is stored", async () => {
  const page = await shop.open("products", 1);
  const check = async (slug: string) =>
    (await page.submit({ "web.slug": slug, _intent: "check:web.slug" })).field("web.slug").error;
  expect(await check("gem")).toMatch(/already has this slug/);
  expect(await check("")).toBe("Fill this in.");
  expect(await check("cup")).toBeUndefined();
  expect(await db.product.count({ where: { slug: "cup" } })).toBe(0);
});
