import { Decimal } from "@prisma/client/runtime/client";
import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { testUser } from "../../../test/support/engine";
import { latestChange, openKinds, resource, sendToApi } from "../../../test/support/kinds";
import { transfer, workbook } from "../../../test/support/transfer";
import { prepareBulk } from "../../engine/lists/actions/bulk-form";
import { money, percent } from ".";

const { db, declare, create, stored } = await openKinds("money");
beforeEach(() => db.item.deleteMany());

const inColumn = { currencyColumn: "currency" };
const NAMES = ["name", "price", "cost", "currency", "rate"];
const items = (options: object = {}) =>
  resource("Item", {
    fields: {
      price: { kind: money(inColumn) },
      cost: { kind: money({ ...inColumn, cents: true }) },
      rate: { kind: percent({ fraction: true }) },
    },
    list: {
      columns: ["name", "price", { field: "cost", editable: true }, "rate"],
      filters: ["price", "cost", "rate"],
    },
    form: (section: any) => ({
      item: section.own(NAMES),
      parts: section.rows("parts", ["cost", "currency"]),
    }),
    ...options,
  });
const parts = resource("Part", {
  pages: false,
  fields: { cost: { kind: money({ ...inColumn, cents: true }) } },
});
const english = declare(items(), parts);
const german = english.as({ language: "de" });
const spaced = (text: unknown) => String(text).replace(/\s/g, " ");

test("whatever is written for an input or a list reads back as the same amount, in every language", () => {
  const places = ["en", "de", "de-CH", "fr", "es", "es-MX", "sk", "ja", "ar", "ar-EG", undefined];
  const amounts = fc
    .bigInt({ min: -(10n ** 28n), max: 10n ** 28n })
    .chain((most) => fc.constantFrom(most, most % 10n ** 6n));
  const currencies = fc.constantFrom(["EUR", 2], ["JPY", 0], ["KWD", 3], ["USD", 2], ["AED", 2], ["CHF", 2]);
  const property = fc.property(
    fc.constantFrom(...places),
    currencies,
    amounts,
    (place, [currency, decimals], units) => {
      const [language, region] = place?.split("-") ?? [];
      const locale = { ...testUser, language, region };
      const value = new Decimal(`${units}e-${decimals}`);
      for (const kind of [money({ currency: currency as string }), percent()]) {
        const texts = [kind.format(value, locale), ...(language ? [kind.display!(value, locale)] : [])];
        for (const text of texts)
          expect(kind.schema(locale).parse(text).toFixed(), text).toBe(value.toFixed());
      }
    },
  );
  fc.assert(property, { seed: 30, numRuns: 1500 });
});

test.for([
  ["de", "EUR", "1.234,50 €", "1234.5"],
  ["de", "EUR", "1.234", "1234"],
  ["de", "EUR", "1234.5", "1234.5"],
  ["de", "EUR", "1,000", /1000.*1\.0000/],
  ["de", "KWD", "1,234", "1.234"],
  ["en", "EUR", "-€1,234", "-1234"],
  ["en", "EUR", "1.234", /two ways/],
  ["fr", "EUR", "1.234", /1234.*1\.2340/],
  ["en", "EUR", "12.3456", /at most 2 decimal/],
  ["en", "EUR", "$12", /in EUR/],
  ["en", "EUR", "12 usd", /Enter a number/],
  ["en", "EUR", "€", /Enter a number/],
  ["en", "JPY", "12.50", /whole number/],
  ["ja", "JPY", "１，２００円", "1200"],
] as const)(
  "in %s, an amount of %s that is typed as %s gives %s",
  async ([language, currency, price, expected]) => {
    const key = await create({ currency });
    const { errors } = await (await english.as({ language }).open("items", key)).submit({ item: { price } });
    if (typeof expected === "string") expect(String((await stored(key)).price)).toBe(expected);
    else expect(errors["item.price"]).toMatch(expected);
  },
);

test("a form and a list show each amount in its record's currency, as the user's language does", async () => {
  const key = await create({ price: "1234.5", cost: 99, currency: "EUR", rate: "0.075" });
  await create({ price: "1200", cost: 1200, currency: "JPY" });
  await create({ price: "1.005", currency: "€" });
  const page = await german.open("items", key);
  expect(page.field("item.price")).toMatchObject({
    text: "1.234,50",
    unit: { text: "€", isBefore: false },
    unitFrom: ["item.currency"],
  });
  expect(page.field("item.rate")).toMatchObject({ text: "7,5", unit: { text: "%" } });
  expect(page.section("parts").rows!.template.fields[0]!.unit!.text).toBe("¥");
  const { rows, columns } = await german.list("items", "sort=-price");
  expect(rows.map((row) => row.slice(2).map(spaced))).toEqual([
    ["1.234,50 €", "0,99 €", "7,5 %", "0,99"],
    ["1.200 ¥", "1.200 ¥", "", "1.200"],
    ["1,005", "", "", ""],
  ]);
  expect(columns.map(({ isNumber }) => isNumber)).toEqual([false, true, true, true]);
});

test("an amount is read in the currency that is typed beside it, and keeps its digits when only that changes", async () => {
  const key = await create({ price: "12.5", cost: 1200, currency: "EUR" });
  const refused = await (await english.open("items", key)).submit({ item: { currency: "JPY" } });
  expect(Object.keys(refused.errors)).toEqual(["item.price"]);
  expect(refused.field("item.price").unit!.text).toMatch("¥");
  await refused.submit({ item: { price: "13" }, parts: [{ cost: "5" }, { cost: "5", currency: "KWD" }] });
  expect(await stored(key)).toMatchObject({ cost: 12, currency: "JPY" });
  expect((await db.part.findMany({ orderBy: { id: "asc" } })).map(({ cost }: any) => cost)).toEqual([
    5, 5000,
  ]);
});

test("the history shows each amount in the currency that it had, and a revert brings both back", async () => {
  const key = await create({ cost: 1250, currency: "EUR" });
  await (await english.open("items", key)).submit({ item: { cost: "13" } });
  expect((await latestChange(english, key)).fields).toEqual([
    { label: "Cost", old: "€12.50", now: "€13.00" },
  ]);
  await (await english.open("items", key)).submit({ item: { cost: "2,000", currency: "JPY" } });
  const { id, fields } = await latestChange(english, key);
  expect(fields[0]).toEqual({ label: "Cost", old: "€13.00", now: "JP¥2,000" });
  await (await german.open("items", key, { revert: id })).submit();
  expect(await stored(key)).toMatchObject({ cost: 1300, currency: "EUR" });
});

test("a colleague's amount is a conflict, unless it is the same one in another spelling", async () => {
  const key = await create({ price: "1", currency: "EUR" });
  const [first, second, third] = await Promise.all([1, 2, 3].map(() => german.open("items", key)));
  await first!.submit({ item: { price: "1.000" } });
  const { conflict } = (await second!.submit({ item: { price: "3" } })).field("item.price");
  expect([conflict!.mine, conflict!.theirs].map(spaced)).toEqual(["3,00 €", "1.000,00 €"]);
  expect((await third!.submit({ item: { price: "1000 €" } })).errors).toEqual({});
});

test("a filter takes amounts as people write them, whatever size a currency's cent has", async () => {
  for (const [name, cost, currency] of [
    ["a", 2000, "EUR"],
    ["b", 20, "jpy"],
    ["c", 2000, "KWD"],
    ["d", 100_000, null],
  ])
    await create({ name, cost, currency, rate: "0.19" });
  const names = async (query: string) =>
    (await german.list("items", `sort=name&${query}`)).rows.map((row) => row[1]).join("");
  expect(await names("cost=20")).toBe("ab");
  expect(await names("cost.to=19,999")).toBe("abcd");
  expect(await names("cost.to=19,9999")).toBe("c");
  expect(await names("cost.from=1.000")).toBe("d");
  expect(await names("cost.from=99999999999999999999")).toBe("");
  expect(await names("cost.to=99999999999999999999")).toBe("abcd");
  expect(await names("rate.from=19,5")).toBe("");
  const { filters } = await german.list("items", "rate=19%25");
  expect(spaced(filters.find(({ chip }) => chip)!.chip!.text)).toMatch("19 %");
});

test("the API takes the very numbers that it gives", async () => {
  const item = { price: "123456789012345678901234.567", cost: 1234, currency: "KWD", rate: "0.075" };
  const created = await sendToApi(german, null, { item });
  expect(created).toMatchObject(item);
  const key = String(created.id);
  expect(await sendToApi(german, key, { item: { price: 1.234 } })).toMatchObject({ price: "1.234" });
  expect(await sendToApi(german, key, { item: { currency: "EUR" } })).toMatchObject({
    price: "1.234",
    cost: 1234,
  });
  const { errors } = await sendToApi(german, key, { item: { price: "1.235", cost: 1.5, rate: "10" } });
  expect(errors).toEqual({
    "item.price": "Use at most 2 decimal places.",
    "item.cost": "Enter a whole number, without decimals.",
    "item.rate": "Enter a number from -9.9999 to 9.9999.",
  });
  expect((await sendToApi(german, key, { item: { price: "1,50" } })).errors).toHaveProperty(["item.price"]);
});

test("a Decimal that an action or a test gives is never taken for thousands", async () => {
  const key = await create({ currency: "KWD" });
  await (await german.open("items", key)).submit({ item: { price: new Decimal("1.234") } });
  expect(String((await stored(key)).price)).toBe("1.234");
});

test("an export has plain digits, and imports unchanged in any language", async () => {
  await create({ price: "1234.5", cost: 1250, currency: "EUR", rate: "0.075" });
  await create({ price: "1.234", cost: 1234, currency: "KWD" });
  await create({ price: "1234", cost: 1234, currency: "JPY" });
  const { takeOut, bringIn } = transfer(german);
  expect(String(await takeOut("items", "csv"))).toMatch("Item,1234.50,12.50,EUR,7.5");
  for (const format of ["csv", "xlsx"])
    expect(await bringIn("items", await takeOut("items", format))).toMatchObject({
      unchanged: 3,
      refused: [],
    });
});

test("an import reads symbols, takes the decimal mark from the column, and knows a workbook's percentages", async () => {
  const { bringIn } = transfer(english);
  expect((await bringIn("items", "cost;currency\n1.000 €;EUR")).questions).toMatchObject([
    { setting: "decimal" },
  ]);
  await bringIn("items", "name;cost;currency\na;1.000 €;EUR\nb;2,50 €;EUR");
  await bringIn(
    "items",
    await workbook([
      ["name", "rate"],
      ["c", { value: 0.19, format: "0%" }],
      ["d", 19],
    ]),
  );
  const all = await db.item.findMany({ orderBy: { name: "asc" } });
  expect(all.map(({ cost, rate }: any) => String(cost ?? rate))).toEqual(["100000", "250", "0.19", "0.19"]);
});

test("an amount can be set for a selection, whatever currency each record has", async () => {
  const keys = [await create({ currency: "EUR" }), await create({ currency: "JPY" })];
  const request = { action: "set-cost", keys, searchParams: new URLSearchParams() };
  const { form, checksum } = await prepareBulk(german.context, german.resource("items"), request);
  await (await german.openForm(form(checksum))).submit({ values: { cost: "1.200" } });
  expect((await Promise.all(keys.map(stored))).map((item) => item.cost)).toEqual([120_000, 1200]);
});

test("a currency can come from the user", async () => {
  const currency = ({ user }: any) => user.attributes?.currency;
  const app = declare(items({ fields: { cost: { kind: money({ currency, cents: true }) } } }));
  const inYen = app.as({ attributes: { currency: "JPY" } as any });
  await (await inYen.open("items")).submit({ item: { cost: "500" } });
  expect((await inYen.list("items", "cost=500")).rows[0]![3]).toBe("JP¥500");
  expect((await app.list("items", "cost=5")).rows[0]![3]).toBe("5.00");
});

test("an amount is hidden from a role that may not see its currency", async () => {
  const key = await create({ price: "5", currency: "EUR" });
  const clerk = declare(items({ access: { clerk: { read: true, hidden: ["currency"] } } })).as({
    role: "clerk",
  });
  expect(JSON.stringify([(await clerk.open("items", key)).view, await clerk.list("items")])).not.toMatch("€");
});

test.for([
  [{ fields: { cost: { kind: money({ currency: "EUR" }) } } }, "cents: true"],
  [{ fields: { cost: { kind: percent({ fraction: true }) } } }, "two decimals"],
  [{ fields: { price: { kind: money({ currencyColumn: "cost" }) } } }, "a String or an enum"],
  [
    { form: (section: any) => ({ a: section.own(["cost"]), b: section.own(["currency"]) }) },
    "Put both in one section",
  ],
] as const)("a mistake in a declaration is refused at the start: %#", ([options, message]) => {
  expect(() => declare(items(options))).toThrow(message);
});
