import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { openApplication } from "../../../test/support/engine";
import { resolvePath } from "../model/paths";
import { containing } from "../model/text-match";
import { searchChoices } from "../records/choices";
import { searchWhere } from "../records/search";
import { searchIndexNotices } from "../records/search-indexes";
import { viewTrash } from "../trash/trash";
import { deleteRecord } from "../writes/delete-record";
import { searchEverything } from "../../plugins/search/search-everything";

const [app, second, third] = [await openApplication(), await openApplication(), await openApplication()];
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
  const cases = searched
    .filter(({ column }) => column.type === "String")
    .flatMap((path) =>
      path.column.name === "phone"
        ? [[path, containing("2025550177", "digits"), "search"] as const]
        : [
            [path, containing("gasket", "fold"), "search"] as const,
            [path, containing("東", "spaced"), "short_search"] as const,
          ],
    );
  for (const [{ model, column }, { contains }, index] of cases) {
    const [, , plan] = await db.$transaction([
      db.$executeRawUnsafe("SET LOCAL enable_seqscan = off"),
      db.$executeRawUnsafe("SET LOCAL enable_indexscan = off"),
      db.$queryRawUnsafe(
        `EXPLAIN SELECT * FROM "${model.table}" WHERE "${column.name}" ILIKE ('%' || $1 || '%')`,
        contains,
      ),
    ]);
    expect(JSON.stringify(plan)).toContain(`${model.table}_${column.name}_${index}`);
  }
});

test("one or two characters find the same with their own index as without it", async () => {
  const character = fc.constantFrom(..."aQqé東京ガｶ한ß%_\\％#😀ـ\u0301İ");
  const textOf = (minLength: number, maxLength: number) =>
    fc.string({ unit: character, minLength, maxLength });
  const names = fc.sample(textOf(1, 6), { seed: 20, numRuns: 150 });
  const { model } = app.resource("people");
  await db.person.createMany({ data: names.map((name) => ({ name, isMember: true })) });
  const idsWhere = async (where: object) =>
    (await db.person.findMany({ where: { isMember: true, ...where }, orderBy: { id: "asc" } })).map(
      ({ id }) => id,
    );

  const spaced = [];
  for (const term of new Set(fc.sample(textOf(1, 2), { seed: 20, numRuns: 150 }))) {
    const where = await searchWhere(
      app.context,
      model,
      [resolvePath(app.context.admin.schema, model, "name")],
      term,
    );
    const ids = await idsWhere(where);
    expect(ids, term).toEqual(await idsWhere({ name: containing(term, "fold") }));
    if (JSON.stringify(where).includes("%%%%%") && ids.length > 0) spaced.push(term);
  }
  expect(spaced.length).toBeGreaterThan(20);
  await db.person.deleteMany({ where: { isMember: true } });
});

test("a rare word that happens to be in the planner's sample is still found by the index", async () => {
  const { db: own } = third;
  const { id } = await own.customer.create({ data: { name: "Someone" } });
  await own.$executeRaw`INSERT INTO "Ticket" (title, "customerId") SELECT md5(n::text), ${id} FROM generate_series(1, 25000) n`;
  await own.$executeRaw`SELECT gin_clean_pending_list('"Ticket_title_search"')::text`;
  await own.$executeRaw`ANALYZE "Ticket"`;
  const [{ word }] = await own.$queryRaw<any>`
    SELECT (histogram_bounds::text::text[])[50] AS word FROM pg_stats WHERE tablename = 'Ticket_title_search'`;
  const plan = await own.$queryRawUnsafe(
    `EXPLAIN SELECT id FROM "Ticket" WHERE "title" ILIKE ('%' || $1 || '%') ORDER BY "createdAt" DESC, id DESC LIMIT 11`,
    containing(word.slice(0, 8), "fold").contains,
  );
  expect(JSON.stringify(plan)).toContain("Ticket_title_search");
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
