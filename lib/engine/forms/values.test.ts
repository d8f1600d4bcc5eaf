import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { openFixture } from "../../../test/support/engine";
import { resource } from "..";
import { deleteRecord } from "../writes/delete-record";

const { db, queries, declare } = await openFixture();
const app = declare(
  resource("Specimen", { list: { columns: ["name", "amount", "ratio", "day", "big"], sort: "-id" } }),
  resource("Shelf"),
);
const create = (data = {}) => db.specimen.create({ data: { name: "Moth", ...data } });
const stored = (id: bigint) => db.specimen.findUniqueOrThrow({ where: { id } });

async function edit(id: bigint, values: object, driver = app) {
  return (await driver.open("specimens", id)).submit({ specimen: values });
}

describe("Booleans", () => {
  test("unticking the only checkbox of a section stores false", async () => {
    const own = declare(resource("Specimen", { form: (section) => ({ flags: section.own(["flag"]) }) }));
    const { id } = await create({ flag: true });
    const page = await own.open("specimens", id);
    const data = page.data({}, "save_flags");
    data.delete("flags.flag");
    expect((await page.send(data)).status).toBe("saved");
    expect((await stored(id)).flag).toBe(false);
  });

  test("a nullable one has three choices", async () => {
    const { id } = await create();
    const field = (await app.open("specimens", id)).field("specimen.maybe");
    expect(field).toMatchObject({ input: "select", text: "", choices: [{ label: "Yes" }, { label: "No" }] });
    expect(field.required).toBeUndefined();
    for (const maybe of [true, false, null]) {
      await edit(id, { maybe });
      expect((await stored(id)).maybe).toBe(maybe);
    }
  });
});

test("an untouched null stays null and meets no rule", async () => {
  const own = declare(resource("Specimen", { fields: { remarks: { rule: z.string().min(5) } } }));
  const { id } = await create();
  expect((await edit(id, { name: "Bee" }, own)).status).toBe("saved");
  expect(await stored(id)).toMatchObject({ name: "Bee", remarks: null, count: null });
  expect((await edit(id, { remarks: "abc" }, own)).errors).toHaveProperty(["specimen.remarks"]);
});

test("clearing an optional relation empties the foreign key", async () => {
  const { id } = await create({ shelf: { create: { id: 1, name: "Top" } } });
  await edit(id, { shelf: null });
  expect((await stored(id)).shelfId).toBeNull();
});

test("a long BigInt or Decimal id is exact in links, edits and deletes", async () => {
  const id = "6302764515981008897";
  await db.shelf.createMany({
    data: [
      { id, name: "Far" },
      { id: "6302764515981008896", name: "Neighbour" },
    ],
  });
  await create({ id: BigInt(id) });
  expect((await app.list("specimens")).rows[0]![0]).toBe(id);
  expect((await app.list("shelves", "q=Far")).rows[0]![0]).toBe(id);

  const page = await edit(BigInt(id), { shelf: id });
  expect(page.field("specimen.shelf").picked).toMatchObject([{ label: "Far", href: `/admin/shelves/${id}` }]);
  expect((await stored(BigInt(id))).shelfId!.toFixed()).toBe(id);

  await deleteRecord(app.context, app.resource("specimens"), id);
  await deleteRecord(app.context, app.resource("shelves"), id);
  expect(await db.specimen.count({ where: { id: BigInt(id) } })).toBe(0);
  expect(await db.shelf.findMany({ where: { id: { gt: 100 } } })).toMatchObject([{ name: "Neighbour" }]);
});

test.each([
  ["83261.85", "83261.85"],
  ["0", "0.00"],
  ["1234567890123456789012345.67", "1234567890123456789012345.67"],
])("the Decimal %s is stored exactly and printed without an exponent", async (typed, shown) => {
  const { id } = await create();
  const page = await edit(id, { amount: typed, ratio: "0.00000001" });
  expect((await stored(id)).amount!.toFixed(2)).toBe(shown);
  expect(page.field("specimen.amount").text).toBe(shown);
  expect((await app.list("specimens")).rows[0]!.slice(2, 4)).toEqual([shown, "0.00000001"]);
});

test.each(["America/Santiago", "Europe/Helsinki"])("a date is the same day in %s", async (timeZone) => {
  const local = app.as({ timeZone });
  const { id } = await create();
  const page = await edit(id, { day: "2020-08-02" }, local);
  expect((await stored(id)).day).toEqual(new Date("2020-08-02T00:00Z"));
  expect(page.field("specimen.day")).toMatchObject({
    text: "2020-08-02",
    reading: expect.stringContaining("2 August 2020"),
  });
  expect((await local.list("specimens")).rows[0]).toContain("2 Aug 2020");
});

test("five saves leave an untouched date-time alone, to the microsecond", async () => {
  const { id } = await create();
  await db.$executeRaw`UPDATE "Specimen" SET moment = '2024-10-27 00:30:15.123456Z' WHERE id = ${id}`;
  for (let count = 1; count <= 5; count++) await edit(id, { count }, app.as({ timeZone: "Europe/Berlin" }));
  const rows = await db.$queryRaw`SELECT count, moment::text FROM "Specimen" WHERE id = ${id}`;
  expect(rows).toEqual([{ count: 5, moment: "2024-10-27 00:30:15.123456+00" }]);
});

test("any record, sent back untouched, writes nothing", async () => {
  const text = (maxLength: number) => fc.string({ unit: fc.constantFrom(..." \n\r\ta<&é😀"), maxLength });
  const day = fc.date({ min: new Date("1900-01-01"), max: new Date("2200-01-01"), noInvalidDate: true });
  const record = fc.record({
    name: text(20),
    remarks: fc.option(text(50)),
    flag: fc.boolean(),
    maybe: fc.option(fc.boolean()),
    big: fc.option(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)),
    ratio: fc.option(fc.double({ noNaN: true, noDefaultInfinity: true })),
    day: fc.option(day),
    moment: fc.option(day),
  });
  await fc.assert(
    fc.asyncProperty(record, async (data) => {
      const page = await app.as({ timeZone: "America/Santiago" }).open("specimens", (await create(data)).id);
      if (/[\r\n]/.test(data.name)) expect(page.field("specimen.name").input).toBe("textarea");
      queries.length = 0;
      expect((await page.submit()).outcome.message).toBe("No changes to save.");
      expect(queries.filter((query) => query.startsWith('UPDATE "public"."Specimen"'))).toEqual([]);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("a value sent for a read-only, hidden or undeclared field is ignored", async () => {
  const own = declare(
    resource("Specimen", {
      fields: { count: { readOnly: true }, remarks: { visible: false } },
      form: (section) => ({ specimen: section.own(["name", "count", "remarks"]) }),
    }),
  );
  const { id } = await create({ count: 1, remarks: "Secret" });
  const page = await edit(id, { name: "Bee", count: 2, remarks: "Changed", flag: true, id: 999 }, own);
  expect(await stored(id)).toMatchObject({ name: "Bee", count: 1, remarks: "Secret", flag: false });
  expect(JSON.stringify(page.view)).not.toContain("Secret");
});

test("fields of the same name in two models stay apart", async () => {
  const own = declare(
    resource("Specimen", {
      form: (section) => ({ specimen: section.own(["name"]), plaque: section.one("plaque", ["name"]) }),
    }),
  );
  const { outcome } = await (
    await own.open("specimens")
  ).submit({ specimen: { name: "Ant" }, plaque: { name: "Brass" } });
  expect(outcome.records).toMatchObject({ specimen: { name: "Ant" }, plaque: { name: "Brass" } });
});

test.each([
  ["name", "x".repeat(21), "at most 20 characters"],
  ["name", "   ", "Fill this in"],
  ["name", "a\0b", "control character"],
  ["remarks", "x".repeat(100_001), "at most 100,000 characters"],
  ["count", "2147483648", "to 2147483647"],
  ["count", "1.5", "whole number"],
  ["amount", "1.2345", "at most 2 decimal places"],
  ["grade", "SUPERB", "Choose one of"],
  ["shelf", "404", "not available"],
  ["shelf", "x", "Choose one of"],
  ["day", "2027-02-30", "no such day"],
])("bad input for %s gets an error that names the cause, and is kept (%#)", async (name, text, message) => {
  const page = await edit((await create()).id, { [name]: text });
  expect(page.errors).toEqual({ [`specimen.${name}`]: expect.stringContaining(message) });
  expect(page.field(`specimen.${name}`).text).toBe(text);
});

test("a length is counted in characters, as the database counts it", async () => {
  expect((await edit((await create()).id, { name: "😀".repeat(20) })).status).toBe("saved");
});
