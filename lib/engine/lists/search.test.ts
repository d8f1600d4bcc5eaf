import { describe, expect, test, vi } from "vitest";
import { openApplication } from "../../../test/support/engine";
import { containing } from "../model/text-match";
import { searchChoices } from "../records/choices";
import { searchIndexNotices } from "../records/search-indexes";
import { viewTrash } from "../trash/trash";
import { deleteRecord } from "../writes/delete-record";
import { searchEverything } from "./search-everything";

const [app, second] = [await openApplication(), await openApplication()];
const { db } = app;

const TITLES = [
  "100% cotton",
  "1000 sheets",
  "a_b",
  "axb",
  "back\\slash",
  "Ошибка принтера",
  "red door",
  "door, red",
];
const { id: customerId } = await db.customer.create({
  data: { name: "Zoë Åberg", email: "Zoe@Example.com" },
});
const other = await db.customer.create({ data: { name: "Other" } });
await db.ticket.createMany({
  data: TITLES.map((title, index) => ({
    title,
    reference: `R-x${"abcdefgh"[index]}`,
    customerId: index < 7 ? other.id : customerId,
  })),
});

async function found(q: string) {
  const { rows, linkColumn } = await app.list("tickets", `?${new URLSearchParams({ q, sort: "id" })}`);
  return rows.map((row) => row[linkColumn + 1]);
}

test.each([
  ["%", ["100% cotton"]],
  ["a_b", ["a_b"]],
  ["\\", ["back\\slash"]],
  ["ОШИБКА", ["Ошибка принтера"]],
  ["red door", ["red door", "door, red"]],
  ['"red door"', ["red door"]],
  ["red ÅBERG", ["door, red"]],
  ["#4", ["axb"]],
  ["r-xc", ["a_b"]],
  ["'; --\0", []],
  ["99999999999999999999", []],
])("searching for %j", async (q, titles) => {
  expect(await found(q)).toEqual(titles);
});

describe("texts that differ only in how they are written", () => {
  const customersFound = async (q: string) =>
    (await app.list("customers", `?${new URLSearchParams({ q })}`)).rows.map((row) => row[1]);

  test.for([
    ["Dvořák", "dvorak"],
    ["Dvořák".normalize("NFD"), "DVOŘÁK"],
    ["O’Brien", "O'Brien"],
    ["D´Arcy", "d`arcy"],
    ["Straße", "STRASSE"],
    ["İSTANBUL", "ıstanbul"],
    ["ΟΔΥΣΣΕΥΣ", "οδυσσεύς"],
    ["Łukasz Møller", "lukasz moller"],
    ["Ｔｏｋｙｏ", "tokyo"],
    ["ｶﾞｲﾄﾞ", "ガイド"],
    ["Oﬃce", "office"],
    ["Nguyễn Đức", "nguyen duc"],
    ["Ёлка", "елка"],
    ["مُحَمَّد", "محمد"],
    ["Meyer–Lans\u00ADky", "meyer-lansky"],
    ["50％", "50%"],
  ])("%s and %s find each other", async ([one, other]) => {
    const pair = await db.customer.createManyAndReturn({ data: [{ name: one! }, { name: other! }] });
    for (const q of [one!, other!]) expect((await customersFound(q)).sort()).toEqual([one, other].sort());
    await db.customer.deleteMany({ where: { id: { in: pair.map(({ id }) => id) } } });
  });

  test("marks that make another letter still count", async () => {
    await db.customer.createMany({ data: ["ガス", "한국", "कम"].map((name) => ({ name })) });
    for (const q of ["カス", "하", "काम", "％", "＿"]) expect(await customersFound(q), q).toEqual([]);
  });

  test("a picker, the global search and the trash fold alike", async () => {
    const target = { model: app.resource("customers").model, columns: ["id"], multiple: false };
    expect((await searchChoices(app.context, target, "aberg\u200B", 5)).choices).toMatchObject([
      { label: "Zoë Åberg" },
    ]);
    expect((await searchEverything(app.context, "aberg")).map(({ label }) => label)).toEqual([
      "Tickets",
      "Customers",
    ]);
    const { id } = await db.customer.create({ data: { name: "Šťastný" } });
    await deleteRecord(app.context, app.resource("customers"), String(id));
    expect((await viewTrash(app.context, "stastny")).items).toMatchObject([{ title: "Šťastný" }]);
  });

  test("a phone number is found however either is punctuated", async () => {
    const phones = {
      Us: "+1 202 555 0177",
      Local: "(202) 555‑0188",
      Uk: "020 7946 0018",
      Fr: "+33 1 99 00 12 34",
    };
    await db.customer.createMany({ data: Object.entries(phones).map(([name, phone]) => ({ name, phone })) });
    const searches = {
      "2025550177": ["Us"],
      "202 555 0177": ["Us"],
      "\u202A(202) 555-0177\u202C": ["Us"],
      "+1 202.555.0188": ["Local"],
      "+44 (0)20 7946 0018": ["Uk"],
      "01 99 00 12 34": ["Fr"],
      "555-01": ["Local", "Us"],
      "local 555": ["Local"],
      "555 202 0177": [],
      "3025550177": [],
    };
    for (const [q, names] of Object.entries(searches)) expect(await customersFound(q), q).toEqual(names);
  });
});

test("numbers in names sort by their value, on every page", async () => {
  const names = ["unit 1", "Unit 02", "Unit 2", "Unit 10", "Unit 10a", "Unit 100"];
  await db.person.createMany({ data: names.toReversed().map((name) => ({ name })) });
  const seen = [];
  for (let address: string | null = "size=2"; address;) {
    const { rows, pages } = await app.list("people", address);
    seen.push(...rows.map((row) => row[1]));
    address = pages.next;
  }
  expect(seen).toEqual(names);
});

test("every searched text has an index that the search can use", async () => {
  const searched = ["tickets", "customers", "people"].flatMap((name) => app.resource(name).search);
  for (const { model, column } of searched.filter(({ column }) => column.type === "String")) {
    const { contains } = containing("2025550177", column.name === "phone" ? "digits" : "fold");
    const [, , plan] = await db.$transaction([
      db.$executeRawUnsafe("SET LOCAL enable_seqscan = off"),
      db.$executeRawUnsafe("SET LOCAL enable_indexscan = off"),
      db.$queryRawUnsafe(
        `EXPLAIN SELECT * FROM "${model.table}" WHERE "${column.name}" ILIKE ('%' || $1 || '%')`,
        contains,
      ),
    ]);
    expect(JSON.stringify(plan)).toContain(`${model.table}_${column.name}_search`);
  }
});

test("a column that has only an index on its bare text is searched as that index allows", async () => {
  await second.db.$executeRawUnsafe(`DROP INDEX "Person_name_search"`);
  await second.db.$executeRawUnsafe(`CREATE INDEX ON "Person" USING gin (name gin_trgm_ops)`);
  await second.db.person.create({ data: { name: "Dvořák" } });
  expect((await second.list("people", "q=DVOŘ")).rows).toHaveLength(1);
  expect((await second.list("people", "q=dvorak")).rows).toHaveLength(0);

  const [notice, ...more] = await searchIndexNotices(second.db, second.context.admin);
  expect([notice, more]).toEqual([expect.stringContaining("Person.name minds accents"), []]);
  await second.db.$executeRawUnsafe(notice!.slice(notice!.indexOf("CREATE")));
  vi.setSystemTime(Date.now() + 61_000);
  expect((await second.list("people", "q=dvorak")).rows).toHaveLength(1);
  vi.useRealTimers();
});

test("a search that matches many related records finds the same", async () => {
  await db.customer.createMany({ data: Array.from({ length: 600 }, (_, n) => ({ name: `Zoë ${n}` })) });
  expect(await found("zoë")).toEqual(["door, red"]);
  expect((await app.list("customers", "q=zoe@example")).rows).toHaveLength(1);
});

test("a search that finds nothing offers to clear itself and keeps the order", async () => {
  expect(await app.list("tickets", "q=nothing&sort=title")).toMatchObject({
    rows: [],
    clearHref: "/admin/tickets?sort=title",
  });
});
