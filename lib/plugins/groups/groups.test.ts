import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { driver } from "../../../test/support/engine";
import { openOtherApplication } from "../../../test/support/other-application";
import { createAdmin, json, money, percent, resource } from "../../engine";
import { listRecords } from "../api/operations";
import { groupsAsJson, figuresAsJson } from "./as-json";
import { loadGroups, loadTotals } from "./load-groups";

const app = await openOtherApplication(
  "groups",
  `model Sale {
    id Int @id @default(autoincrement())
    note String? @map("the note")
    state State
    isGift Boolean?
    units Int?
    price Decimal? @db.Decimal(30, 2)
    cents Int?
    currency String?
    margin Float?
    rate Decimal? @db.Decimal(5, 4)
    labels String[]
    extra Json?
    placedAt DateTime @db.Timestamptz(3)
    paidAt DateTime?
    dueOn DateTime? @db.Date
    buyerId Int?
    buyer Buyer? @relation(fields: [buyerId], references: [id])
    tags Tag[]
  }
  model Buyer {
    id Int @id
    name String
    city String?
    team String?
    sales Sale[]
  }
  model Tag {
    id Int @id
    name String
    sales Sale[]
  }
  enum State {
    NEW @map("new")
    PAID
    VOID
  }`,
);
const { db, sql, schema } = app;

function declare(list = {}) {
  const sales = resource(
    "Sale" as any,
    {
      title: "note",
      fields: {
        price: { kind: money({ currencyColumn: "currency" }) },
        cents: { kind: money({ currency: "USD", cents: true }) },
        rate: { kind: percent({ fraction: true }) },
        extra: { kind: json(z.object({ ward: z.string().optional(), size: z.number().optional() })) },
      },
      list: { columns: ["note", "state", "price", "units"], filters: ["state"], ...list },
      access: { clerk: { read: () => ({ state: { not: "VOID" } }), hidden: ["margin", "paidAt"] } },
    } as any,
  );
  const buyers = resource("Buyer" as any, { access: { clerk: { read: () => ({ team: "north" }) } } } as any);
  const tags = resource("Tag" as any, { access: { clerk: { read: () => ({ id: { lt: 3 } }) } } } as any);
  return driver(createAdmin({ schema, resources: [sales, buyers, tags], roles: { clerk: "Clerk" } }), db);
}
const admin = declare();
const groupsOf = (query: string, user = admin, most?: number) =>
  loadGroups(user.context, user.resource("sales"), new URLSearchParams(query), most);
const totalsOf = (query: string, user = admin) =>
  loadTotals(user.context, user.resource("sales"), new URLSearchParams(query.replace(/^.*?\?/, "")));

// Half hours around the changes of the clocks in America, Europe and Australia, and around the new year.
const instant = fc
  .tuple(
    fc.constantFrom("2026-03-08", "2026-03-29", "2026-04-05", "2026-10-25", "2026-11-01", "2027-01-01"),
    fc.integer({ min: -60, max: 110 }),
  )
  .map(([day, halves]) => new Date(Date.parse(day) + halves * 1_800_000));
const maybe = (arbitrary: fc.Arbitrary<any>) => fc.option(arbitrary, { freq: 4 });
const sale = fc.record({
  note: fc.constantFrom(null, "", "a", "A", 'q"%,'),
  state: fc.constantFrom("NEW", "PAID", "VOID"),
  isGift: maybe(fc.boolean()),
  units: maybe(fc.integer({ min: -2, max: 3 })),
  price: maybe(fc.integer({ min: -999, max: 99_999 }).map((cents) => (cents / 100).toFixed(2))),
  cents: maybe(fc.integer({ min: 0, max: 2_000_000_000 })),
  currency: fc.constantFrom("EUR", "eur", "JPY", null),
  margin: maybe(fc.integer({ min: 0, max: 80 }).map((eighths) => eighths / 8)),
  labels: fc.array(fc.constantFrom("x", "y", "z"), { maxLength: 3 }),
  extra: fc.constantFrom({}, { ward: "7", size: 2 }, { ward: "", size: 0.5 }, { ward: null, size: "big" }),
  placedAt: instant,
  paidAt: maybe(instant),
  dueOn: maybe(instant),
  buyerId: maybe(fc.integer({ min: 1, max: 4 })),
  tags: fc.subarray([1, 2, 3]).map((ids) => ({ connect: ids.map((id) => ({ id })) })),
});
await db.buyer.createMany({
  data: [
    { id: 1, name: "Ann", city: "Oslo", team: "north" },
    { id: 2, name: "Bob", city: "Rome", team: "south" },
    { id: 3, name: "Ann", city: "", team: "north" },
    { id: 4, name: "Dee", city: "Oslo", team: null },
  ],
});
await db.tag.createMany({ data: [1, 2, 3].map((id) => ({ id, name: `Tag ${id}` })) });
for (const data of fc.sample(sale, { seed: 1, numRuns: 120 })) await db.sale.create({ data });

/** The same questions in SQL, written by hand. */
function plainSql({ role, timeZone, dateOrder }: any) {
  const only = (rule: string) => (role === "clerk" ? rule : "true");
  const local = { placedAt: `"placedAt" AT TIME ZONE '${timeZone}'`, dueOn: `"dueOn"::timestamp` } as any;
  local.paidAt = `"paidAt" AT TIME ZONE 'UTC' AT TIME ZONE '${timeZone}'`;
  const start = (time: string, period: string) =>
    period === "week" && dateOrder === "MDY"
      ? `(${time})::date - extract(dow FROM ${time})::int`
      : `date_trunc('${period}', ${time})::date`;
  const buyer = (column: string) =>
    `(SELECT ${column} FROM "Buyer" b WHERE b.id = "buyerId" AND ${only("team = 'north'")})`;
  const orNone = (array: string) => `unnest(COALESCE(NULLIF(ARRAY(${array}), '{}'), '{NULL}'))`;
  return {
    rule: only("state <> 'VOID'"),
    groups: {
      note: `NULLIF("the note", '')`,
      state: "upper(state::text)",
      isGift: `"isGift"`,
      units: "units",
      "extra.ward": "NULLIF(extra->>'ward', '')",
      buyer: buyer("id"),
      "buyer.city": buyer("NULLIF(city, '')"),
      tags: orNone(`SELECT "B" FROM "_SaleToTag" WHERE "A" = s.id AND ${only('"B" < 3')}`),
      labels: orNone("SELECT DISTINCT unnest(labels)"),
      ...Object.fromEntries(
        Object.keys(local).flatMap((name) =>
          ["day", "week", "month", "year"].map((period) => [`${name}.${period}`, start(local[name], period)]),
        ),
      ),
    } as Record<string, string>,
    quantities: {
      units: "units",
      price: "price",
      cents: "cents",
      margin: "margin",
      "extra.size": "CASE WHEN jsonb_typeof(extra->'size') = 'number' THEN (extra->>'size')::numeric END",
      "placedAt-paidAt": `extract(epoch FROM ("paidAt" AT TIME ZONE 'UTC') - "placedAt")`,
      "dueOn-placedAt": `extract(epoch FROM (${local.placedAt}) - "dueOn"::timestamp)`,
    } as Record<string, string>,
  };
}
const FILTERS = {
  "": "true",
  "state=NEW&state=VOID": "state IN ('new', 'VOID')",
  '_where={"OR":[{"units":{"gt":0}},{"isGift":true}]}': `(units > 0 OR "isGift")`,
  '_where={"units":99}': "units = 99",
};

test("groups and totals equal plain SQL, and each leads to its own records", async () => {
  const { groups, quantities } = plainSql({});
  const question = fc.record({
    user: fc.record({
      role: fc.constantFrom("admin", "clerk"),
      timeZone: fc.constantFrom(
        "UTC",
        "America/New_York",
        "Europe/Berlin",
        "Australia/Lord_Howe",
        "Asia/Kathmandu",
      ),
      dateOrder: fc.constantFrom("DMY", "MDY"),
    }),
    filter: fc.constantFrom(...Object.keys(FILTERS)),
    by: fc.shuffledSubarray(Object.keys(groups), { minLength: 1, maxLength: 2 }),
    totals: fc.uniqueArray(
      fc.tuple(
        fc.constantFrom(...Object.keys(quantities)),
        fc.constantFrom("sum", "avg", "median", "min", "max"),
      ),
      { maxLength: 3, selector: String },
    ),
    pick: fc.nat(),
  });
  await fc.assert(
    fc.asyncProperty(question, async ({ user, filter, by, totals, pick }) => {
      fc.pre(user.role === "admin" || !/margin|paidAt/.test(String([by, totals])));
      const asker = admin.as(user as any);
      const plain = plainSql(user);
      const found = await groupsOf(
        `${filter}&_group=${by}&_totals=${totals.map((each) => each.join("."))}`,
        asker,
      );

      async function check(level: string[], cells: [unknown[], any][]) {
        const keys = level.map((_, at) => `g${at}.v::text`);
        const from = `FROM "Sale" s ${level.map((name, at) => `, LATERAL (SELECT ${plain.groups[name]} AS v) g${at}`).join("")}
          WHERE ${plain.rule} AND ${FILTERS[filter]}`;
        const expected: Record<string, number> = {};
        for (const [quantity, take] of [["", "count"], ...totals]) {
          const value = plain.quantities[quantity!] ?? "*";
          const figure =
            take === "median" ? `percentile_cont(0.5) WITHIN GROUP (ORDER BY ${value})` : `${take}(${value})`;
          const currency = quantity === "price" ? "upper(currency)" : quantity === "cents" ? "'USD'" : "NULL";
          const key = `to_jsonb(ARRAY[${[...keys, currency]}]::text[])`;
          for (const row of await sql(`SELECT ${key} AS key, ${figure} AS result ${from} GROUP BY 1`))
            if (row.result !== null)
              expected[JSON.stringify([quantity ? `${quantity}.${take}` : take, ...row.key])] = Number(
                row.result,
              );
        }
        const actual = cells
          .filter(([, cell]) => cell?.count > 0)
          .flatMap(([values, cell]) =>
            Object.entries<any[]>(cell.amounts).flatMap(([name, amounts]) =>
              amounts.map(({ exact, currency = null }) => [
                JSON.stringify([
                  name,
                  ...values.map((value) => (value === null ? null : String(value))),
                  currency,
                ]),
                expect.closeTo(Number(exact), 2),
              ]),
            ),
          );
        expect(expected).toEqual(Object.fromEntries(actual));
        const [, cell] = cells.filter(([, each]) => each)[pick % cells.length] ?? [];
        if (!cell) return;
        expect((await asker.list("sales", cell.href)).notices).toEqual([]);
        expect((await totalsOf(cell.href, asker)).all.count, cell.href).toBe(cell.count);
      }
      await check([], [[[], found.all]]);
      await check(
        by.slice(0, 1),
        found.rows.map((row) => [[row.value], row]),
      );
      if (by.length < 2) return;
      await check(
        by.slice(1),
        found.columns.map((column) => [[column.value], column]),
      );
      await check(
        by,
        found.rows.flatMap((row) =>
          found.columns.map((column, at): any => [[row.value, column.value], row.cells[at]]),
        ),
      );
    }),
    { seed: 1, numRuns: 100 },
  );
}, 120_000);

test("a hidden field is refused in the words of an unknown one", async () => {
  const clerk = declare({ totals: ["margin.sum", "units.sum"] }).as({ role: "clerk" });
  const noticesFor = async (query: string, name: string) =>
    (await clerk.list("sales", query.replace("#", name))).notices.map((text) => text.replace(name, "#"));
  for (const query of [
    "_group=#",
    "_group=state,#.month",
    "_totals=#.max",
    "_totals=placedAt-#.avg",
    "_group=state&_order=-#.max",
    "_figure=#.max",
  ])
    for (const hidden of ["margin", "paidAt"]) {
      expect(await noticesFor(query, hidden)).toHaveLength(1);
      expect(await noticesFor(query, hidden)).toEqual(await noticesFor(query, "nothing"));
    }
  expect((await totalsOf("", clerk)).figures.map(({ name }) => name)).toEqual(["count", "units.sum"]);
});

test("groups come in their own order or largest first, and `_order` changes that", async () => {
  const labels = async (query: string) => (await groupsOf(query)).rows.map(({ label }) => label);
  expect(await labels("_group=state")).toEqual(["New", "Paid", "Void"]);
  expect(await labels("_group=units&_order=-label")).toEqual(["3", "2", "1", "0", "-1", "-2", "None"]);
  expect((await labels("_group=placedAt.month")).join()).toMatch(
    /^Mar 2026,Apr 2026,May 2026,.*,Dec 2026,Jan 2027$/,
  );
  for (const [query, figure, sign] of [
    ["_group=buyer", "count", -1],
    ["_group=buyer&_totals=cents.avg", "cents.avg", -1],
    ["_group=state&_totals=cents.avg&_order=cents.avg", "cents.avg", 1],
  ] as const) {
    const values = (await groupsOf(query)).rows.map(({ amounts }) => amounts[figure]![0]!.value);
    expect(values).toEqual(values.toSorted((one, other) => sign * (one - other)));
  }
});

test("empty periods are shown in either grouping, or said to be left out", async () => {
  const months = await groupsOf("_group=state,placedAt.month");
  expect([months.columns.length, months.by[1]!.hasGaps]).toEqual([11, false]);
  const days = await groupsOf("_group=state,placedAt.day");
  expect([days.columns.every(({ count }) => count > 0), days.by[1]!.hasGaps]).toEqual([true, true]);
});

test("of too many groups, the first in the order are kept, and the totals cover all", async () => {
  for (const query of [
    "_group=buyer",
    "_group=tags",
    "_group=buyer,tags",
    "_group=buyer&_totals=price.max",
    "_group=note&_totals=cents.median&_order=cents.median",
  ]) {
    const [whole, cut] = [await groupsOf(query), await groupsOf(query, admin, 2)];
    expect([whole.isCut, cut.isCut]).toEqual([false, true]);
    expect(cut.rows.map(({ amounts }) => amounts)).toEqual(
      whole.rows.slice(0, 2).map(({ amounts }) => amounts),
    );
    expect(cut.all).toEqual(whole.all);
  }
  expect((await groupsOf("_group=placedAt.month", admin, 2)).rows.map(({ value }) => value)).toEqual([
    "2026-12-01",
    "2027-01-01",
  ]);
});

test("amounts read as their fields do, keep every digit, and stay apart by currency", async () => {
  const big = "1000000000000000000000000";
  const own = { note: "own", state: "NEW", placedAt: new Date("2020-02-29T23:30Z") };
  await db.sale.createMany({
    data: [
      {
        ...own,
        price: `${big}.01`,
        currency: "EUR",
        cents: 100,
        units: 1000,
        rate: "0.19",
        margin: 0.1,
        paidAt: new Date("2020-03-04T11:30Z"),
      },
      { ...own, price: `${big}.04`, currency: "EUR", cents: 101, units: 1, rate: "0.07", margin: 0.2 },
      { ...own, price: "500", currency: "JPY", cents: 101, units: 1 },
    ],
  });
  try {
    const names =
      "price.sum,price.median,cents.avg,units.avg,rate.avg,margin.sum,placedAt-paidAt,placedAt.max";
    const { figures, all } = await totalsOf(
      `_where={"note":"own"}&_totals=${names}`,
      admin.as({ timeZone: "Asia/Calcutta" }),
    );
    expect(
      figures.map(
        ({ name, label }) => `${label}: ${all.amounts[name]!.map(({ text }) => text).join(" and ")}`,
      ),
    ).toEqual([
      "Sales: 3",
      "Price (sum): €2,000,000,000,000,000,000,000,000.05 and JP¥500",
      "Price (median): €1,000,000,000,000,000,000,000,000.03 and JP¥500",
      "Cents (average): US$1.01",
      "Units (average): 334",
      "Rate (average): 13%",
      "Margin (sum): 0.3",
      "Time from “Placed at” to “Paid at” (median): 3.5 days",
      "Placed at (latest): 1 Mar 2020, 05:00",
    ]);
    expect(figuresAsJson(figures, all)).toMatchObject({
      count: 3,
      "price.median": { EUR: `${big}.025`, JPY: "500" },
      "placedAt-paidAt.median": 302_400,
      "placedAt.max": "2020-02-29T23:30:00.000Z",
    });
    const inIndia = await groupsOf(
      '_where={"note":"own"}&_group=placedAt.month,state',
      admin.as({ timeZone: "Asia/Calcutta" }),
    );
    expect(groupsAsJson(inIndia)).toEqual([
      {
        value: "2020-03-01",
        label: "Mar 2020",
        count: 3,
        groups: [{ value: "NEW", label: "New", count: 3 }],
      },
    ]);
  } finally {
    await db.sale.deleteMany({ where: { note: "own" } });
  }
});

test("a date that JavaScript cannot spell gets a group of its own", async () => {
  await sql(
    `INSERT INTO "Sale" ("the note", state, "placedAt", "paidAt") VALUES ('odd', 'new', 'infinity', now()), ('odd', 'new', '0044-03-15 BC', NULL)`,
  );
  try {
    const { rows } = await groupsOf('_where={"note":"odd"}&_group=placedAt.year&_totals=placedAt-paidAt.avg');
    expect(rows.map(({ label }) => label)).toEqual(["0044-01-01 BC", "infinity"]);
    for (const { href } of rows) expect((await totalsOf(href)).all.count).toBe(1);
  } finally {
    await sql(`DELETE FROM "Sale" WHERE "the note" = 'odd'`);
  }
});

test("a list shows its totals under their columns, and a long one leaves the declared ones for later", async () => {
  const declared = declare({ totals: [{ total: "units.sum", label: "Sold" }] });
  const [{ units }] = await sql(`SELECT sum(units) AS units FROM "Sale"`);
  expect((await admin.list("sales")).footer).toBeUndefined();
  expect((await declared.list("sales", "size=5&_totals=placedAt-paidAt.max")).footer?.figures).toMatchObject([
    { column: "units", label: "Sold", shortLabel: "Sum", texts: [units] },
    { column: undefined, label: "Time from “Placed at” to “Paid at” (most)" },
  ]);
  await sql(
    `INSERT INTO "Sale" ("the note", state, "placedAt") SELECT 'many', 'new', now() FROM generate_series(1, 1000)`,
  );
  try {
    expect((await declared.list("sales")).footer).toEqual({
      href: expect.stringContaining("/api/totals/sales/"),
    });
    expect((await declared.list("sales", "total=exact")).footer?.figures).toMatchObject([{ texts: [units] }]);
  } finally {
    await sql(`DELETE FROM "Sale" WHERE "the note" = 'many'`);
  }
});

test("the API answers with groups or with totals, and refuses what a page would leave out", async () => {
  const ask = (query: string) =>
    listRecords(admin.context, admin.resource("sales"), new URLSearchParams(query));
  const [{ count, units }] = await sql(
    `SELECT count(*)::int, sum(units)::int AS units FROM "Sale" WHERE state = 'PAID'`,
  );
  const totals = { count, "units.sum": units };
  expect(await ask("state=PAID&_group=state&_totals=units.sum")).toEqual({
    data: [{ value: "PAID", label: "Paid", ...totals }],
    totals,
  });
  expect(await ask("state=PAID&size=1&_totals=units.sum")).toMatchObject({
    data: [{ state: "PAID" }],
    totals,
  });
  await sql(`INSERT INTO "Sale" ("the note", state, "placedAt") VALUES ('one more', 'new', now())`);
  await expect(ask("_group=state,id")).rejects.toThrow("There are too many groups.");
  await expect(ask("_group=price")).rejects.toThrow("This list cannot be grouped by “price”.");
  await expect(ask("_group=state,note,units")).rejects.toThrow("up to 2 groupings");
});

test("a wrong declaration is named at start", () => {
  for (const total of ["note.sum", "units", "placedAt.sum", "rate.sum", "buyerId.sum"])
    expect(() => declare({ totals: [total] })).toThrow(`list.totals: There is no total "${total}".`);
  expect(() => declare({ views: { Wrong: "_group=nothing" } })).toThrow("cannot be grouped by “nothing”");
});
