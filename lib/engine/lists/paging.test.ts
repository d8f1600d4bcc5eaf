import fc from "fast-check";
import { expect, test } from "vitest";
import { openFixture } from "../../../test/support/engine";
import { resource } from "..";

const { db, declare } = await openFixture();

const SQL = {
  name: "s.name",
  flag: "s.flag",
  maybe: "s.maybe",
  count: "s.count",
  amount: "s.amount",
  day: "s.day",
  moment: "s.moment",
  grade: "s.grade",
  "shelf.name": "shelf.name",
  "shelf.aisle": "shelf.aisle",
};
const columns = Object.keys(SQL) as (keyof typeof SQL)[];
const app = declare(
  resource("Specimen", {
    list: {
      columns,
      filters: ["grade", "flag", "maybe", "count", "amount", "day", "moment", "shelf", "shelf.aisle", "name"],
    },
  }),
);

// Few values for each column, so that ties and nulls abound.
const oneOrNull = <T>(...values: T[]) => fc.constantFrom<T | null>(null, ...values);
await db.shelf.createMany({
  data: [
    { id: 1, name: "Éa", aisle: 2 },
    { id: 2, name: "eb" },
    { id: 3, name: "eb", aisle: 1 },
    // Enough names for a page to span several, and some that no specimen has.
    ...[..."ACEgikmoqsuw"].map((name, index) => ({ id: 4 + index, name })),
  ],
});
await db.specimen.createMany({
  data: fc.sample(
    fc.record({
      name: fc.constantFrom("ant", "Ant", "Ångström", "bee", "Zebra"),
      flag: fc.boolean(),
      maybe: oneOrNull(true, false),
      count: oneOrNull(-1, 0, 7),
      amount: oneOrNull("0.10", "99999999999999999999.99"),
      day: oneOrNull(new Date("2027-01-08"), new Date("1999-12-31")),
      moment: oneOrNull(new Date("2027-01-08T10:00:00.001Z"), new Date("2027-01-08T10:00:00.002Z")),
      grade: oneOrNull("POOR", "FAIR", "GOOD"),
      shelfId: oneOrNull(1, 2, 3, 1, 2, 3, 4, 6, 7, 9, 10, 11, 13, 14),
    }),
    { seed: 1, numRuns: 45 },
  ) as any,
});

async function walk(start: string, step: "next" | "previous"): Promise<string[]> {
  const pages: string[][] = [];
  for (let address: string | null = start; address !== null;) {
    const view = await app.list("specimens", address);
    expect(view.notices).toEqual([]);
    pages.push(view.rows.map(([key]) => key));
    address = view.pages[step];
  }
  return (step === "next" ? pages : pages.reverse()).flat();
}

test("walking the pages either way gives the plain SQL answer", async () => {
  const sorts = fc.uniqueArray(fc.tuple(fc.constantFrom(...columns), fc.boolean()), {
    minLength: 1,
    maxLength: 3,
    selector: ([name]) => name,
  });
  const conditions = [
    ["grade=POOR&grade=GOOD&grade.empty=true", "(s.grade IN ('poor', 'GOOD') OR s.grade IS NULL)"],
    ["flag=false", "NOT s.flag"],
    ["maybe.empty=false", "s.maybe IS NOT NULL"],
    ["q=AN", "s.name IN ('ant', 'Ant', 'Ångström')"],
    ["count.from=0&count.to=7", "s.count BETWEEN 0 AND 7"],
    ["amount.from=0.10", "s.amount >= 0.1"],
    ["day.to=2027-01-08", "s.day <= '2027-01-08'"],
    ["moment.from=2027-01-08&moment.to=2027-01-08", "s.moment::date = '2027-01-08'"],
    ["shelf=1&shelf=2&shelf.empty=true", `coalesce(s."shelfId", 1) IN (1, 2)`],
    ["shelf.aisle.empty=true", "shelf.aisle IS NULL"],
    ["name=ant&name=bee&name=Zebra", "s.name IN ('ant', 'bee', 'Zebra')"],
  ];
  const filters = fc
    .subarray(conditions, { maxLength: 3 })
    .map((some) => [
      some.map(([query]) => query).join("&"),
      ["true", ...some.map(([, sql]) => sql)].join(" AND "),
    ]);
  await fc.assert(
    fc.asyncProperty(
      sorts,
      filters,
      fc.integer({ min: 3, max: 12 }),
      async (sort, [filter, condition], size) => {
        const order = [...sort.map(([name, down]) => [SQL[name], down]), ["s.id", sort.at(-1)![1]]];
        const rows: any[] = await db.$queryRawUnsafe(
          `SELECT s.id FROM "Specimen" s LEFT JOIN "Shelf" shelf ON shelf.id = s."shelfId" WHERE ${condition}
         ORDER BY ${order.map(([sql, down]) => `${sql} ${down ? "DESC" : "ASC"}`)}`,
        );
        const expected = rows.map(({ id }) => String(id));
        const query = `${filter}&size=${size}&sort=${sort.map(([name, down]) => (down ? "-" : "") + name)}`;
        expect(await walk(query, "next")).toEqual(expected);
        expect(await walk(`${query}&before=end`, "previous")).toEqual(expected);
      },
    ),
    { seed: 1, numRuns: 60 },
  );
});

test.each(["size=200", "size=3", "size=3&before=end"])(
  "a short search is counted right with %s",
  async (query) => {
    const matches = await db.specimen.count({ where: { name: { contains: "be" } } });
    expect(matches).toBeGreaterThan(3);
    expect((await app.list("specimens", `q=be&${query}`)).count).toBe(`${matches} specimens`);
  },
);

test("names sort as people expect", async () => {
  const { rows } = await app.list("specimens", "sort=name");
  expect([...new Set(rows.map(([, name]) => name))]).toEqual(["Ångström", "ant", "Ant", "bee", "Zebra"]);
});

test.each([
  "after=nonsense",
  `after=${btoa('["a"]')}`,
  `after=${btoa('["a","x"]')}`,
  `sort=day&before=${btoa('["2027-02-31T00:00:00.000Z","1"]')}`,
  `after=${btoa('[null,"1"]')}`,
  "size=-1",
  "size=201",
  "grade=SUPERB",
  "day.from=2027-02-31",
  "moment.to=0000-01-01",
  "count.to=1e99",
  "shelf=x",
  "columns=nothing",
  "sort=constructor",
])("%s gives a notice and a page", async (query) => {
  const view = await app.list("specimens", query);
  expect([view.notices.length, view.rows.length]).toEqual([1, 45]);
});

test("a field that is not declared cannot sort or filter, and is treated like none", async () => {
  await db.specimen.update({ where: { id: 1 }, data: { big: 5 } });
  const [plain, hidden, unknown] = await Promise.all(
    ["", "sort=-big&big=5", "sort=-nope&nope=5"].map((query) => app.list("specimens", query)),
  );
  expect(hidden!.rows).toEqual(plain!.rows);
  expect(hidden!.notices).toEqual(unknown!.notices);
});

test("a page whose rows have all gone falls back to the last one", async () => {
  const view = await app.list("specimens", `size=10&after=${btoa('["zzz","1"]')}`);
  expect([view.rows.length, view.pages.next]).toEqual([10, null]);
});

test.each(["shelf.name", "-shelf.name"])("sort=%s is the same order at every page size", async (sort) => {
  const down = sort.startsWith("-") ? "DESC" : "ASC";
  const rows: any[] = await db.$queryRawUnsafe(
    `SELECT s.id FROM "Specimen" s LEFT JOIN "Shelf" shelf ON shelf.id = s."shelfId" ORDER BY shelf.name ${down}, s.id ${down}`,
  );
  for (const size of [1, 7, 20, 50])
    expect(await walk(`sort=${sort}&size=${size}`, "next")).toEqual(rows.map(({ id }) => String(id)));
});
