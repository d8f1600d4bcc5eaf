import { afterEach, describe, expect, test, vi } from "vitest";
import { viewDashboard } from "../../../test/support/dashboard";
import { driver, testUser } from "../../../test/support/engine";
import { openOtherApplication } from "../../../test/support/other-application";
import { createAdmin, readRecords, resource } from "../../engine";
import { money } from "../field-kinds";
import { widget } from ".";
import { keepLate, takeLate } from "./late-outcomes";
import { editPinForm, newPinForm } from "./pins/pin-form";
import { addPin, findPins, movePin, removePin, settingsOf } from "./pins/pins";
import { loadCards } from "./view-dashboard";

const { db, sql, schema } = await openOtherApplication(
  "dashboard",
  `model Sale {
    id       Int       @id @default(autoincrement())
    name     String
    amount   Decimal   @db.Decimal(10, 2)
    currency String
    soldAt   DateTime  @default(now()) @db.Timestamptz(3)
    paidAt   DateTime? @db.Timestamptz(3)
    shelfId  Int?
    shelf    Shelf?    @relation(fields: [shelfId], references: [id])
  }
  model Shelf {
    id    Int    @id @default(autoincrement())
    name  String
    sales Sale[]
  }`,
);
await sql(`
  INSERT INTO staple."StapleUser" (email, role) VALUES ('b@example.com', 'clerk'), ('c@example.com', 'admin');
  INSERT INTO "Sale" (name, amount, currency, "soldAt", "paidAt") VALUES
    ('jug', 10, 'EUR', '2026-02-10T12:00Z', '2026-02-10T13:00Z'),
    ('mug', 5, 'USD', '2026-02-28T23:30Z', '2026-03-02T23:30Z'),
    ('jug', 12, 'EUR', '2026-03-10T12:00Z', '2026-03-10T15:00Z'),
    ('cup', 3, 'EUR', '2026-03-31T12:00Z', NULL);
  INSERT INTO "Shelf" (name) SELECT 'shelf' FROM generate_series(1, 1234);
  UPDATE "Sale" SET "shelfId" = 7 WHERE name = 'jug'`);

const declare = resource as any;
const declared = widget as any;
const sales = declare("Sale", {
  fields: { amount: { kind: money({ currencyColumn: "currency" }) } },
  list: { filters: ["name", "soldAt"] },
  access: { clerk: { read: () => ({ name: "jug" }), hidden: ["amount", "paidAt"] } },
});
const shelves = declare("Shelf");

function open(...dashboard: any[]) {
  const admin = createAdmin({ schema, roles: { clerk: "Clerk" }, resources: [sales, shelves], dashboard });
  const boss = driver(admin, db, testUser);
  return { boss, clerk: boss.as({ id: 2, role: "clerk" }), colleague: boss.as({ id: 3 }) };
}

const MARCH = "from=2026-03-01&to=2026-03-31";
const figures = ({ stats }: any) =>
  stats.map(({ text, before }: any) => [text, before?.text, before?.change]);
const labels = async ({ context }: any) => (await viewDashboard(context)).map(({ label }) => label);

describe("a declared widget", () => {
  test("counts exactly, however many there are", async () => {
    const { boss } = open(declared.count("Shelves", shelves), declared.list("Shelves", shelves));
    const [count, list] = await viewDashboard(boss.context);
    expect([count.stats[0].text, list.stats[0].text, list.body.table.rows.length]).toEqual([
      "1,234",
      "1,234",
      6,
    ]);
  });

  test("compares its period with the one before, in each currency and in the user's time zone", async () => {
    const { boss } = open(declared.total("Revenue", sales, "_totals=amount.sum"));
    expect(figures((await viewDashboard(boss.context, MARCH))[0])).toEqual([
      ["€15.00", "€10.00", 0.5],
      ["US$0", "US$5.00", -1],
    ]);
    const [inBerlin] = await viewDashboard(boss.as({ timeZone: "Europe/Berlin" }).context, MARCH);
    expect(figures(inBerlin)[1]).toEqual(["US$5.00", "US$0", undefined]);
  });

  test("says which date the period went by, or that it does not apply, and links to just its records", async () => {
    const old = 'soldAt.to=2026-02-15&_where={"AND":[{"paidAt":{"lt":"2026-02-15"}},{"id":{"gt":0}}]}';
    const { boss } = open(
      declared.count("By its filter", sales),
      declared.count("By a condition", sales, "name=mug", { date: "paidAt" }),
      declared.count("Own range", sales, old),
      declared.count("Own filter replaced", sales, "soldAt.to=2026-02-15", { date: "soldAt" }),
      declared.count("Own condition replaced", sales, old.replace(/^.*&/, ""), { date: "paidAt" }),
      declared.count("Never", sales, "", { date: false }),
      declared.count("No date", shelves, "q=none"),
    );
    const cards = await viewDashboard(boss.context, MARCH);
    expect(cards.map(({ stats, note }) => [stats[0].text, note.replace(/:.*/, "")])).toEqual([
      ["2", "Sold at"],
      ["1", "Paid at"],
      ["1", "The period does not apply."],
      ["2", "Sold at"],
      ["2", "Paid at"],
      ["4", "The period does not apply."],
      ["0", "The period does not apply."],
    ]);
    for (const { href, stats } of cards.slice(0, -1))
      expect((await boss.list("sales", href)).rows).toHaveLength(Number(stats[0].text));
  });

  test("is left out, or keeps to no period, where that would need a hidden field", async () => {
    const { clerk } = open(
      declared.total("Revenue", sales, "_totals=amount.sum"),
      declared.median("Time to pay", sales, ["soldAt", "paidAt"]),
      declared.count("Shelves", shelves),
      declared.count("Paid", sales, "", { date: "paidAt" }),
      declared.weekly("Weeks", sales, { Sold: "soldAt", Paid: "paidAt" }),
    );
    const [paid, weeks, ...others] = await viewDashboard(clerk.context, MARCH);
    expect([paid.stats[0].text, paid.note, others]).toEqual(["2", "The period does not apply.", []]);
    expect(weeks.body.chart.series).toEqual(["Sold"]);
    expect(weeks.body.chart.panels[0].points[0].map((point: any) => point?.value ?? 0)).toEqual([
      0, 0, 1, 0, 0, 0,
    ]);
  });

  test("of a released kind still takes a field that its form shows only sometimes", async () => {
    const sometimes = { visible: ({ record }: any) => record !== null };
    const declaration = declare("Sale", {
      fields: { paidAt: sometimes, shelf: sometimes },
      list: { filters: ["paidAt", "shelf"] },
      access: { clerk: { read: true, hidden: ["paidAt", "shelf"] } },
    });
    const dashboard = [
      declared.median("Time to pay", declaration, ["soldAt", "paidAt"]),
      declared.top("Shelves", declaration, "shelf"),
      declared.weekly("Weeks", declaration, { Paid: "paidAt" }),
    ];
    const resources = [declaration, shelves];
    const boss = driver(createAdmin({ schema, roles: { clerk: "Clerk" }, resources, dashboard }), db);
    const [median, top] = await viewDashboard(boss.context);
    expect(median).toMatchObject({ stats: [{ text: "3 hrs" }], href: "/admin/sales" });
    expect(top.body.items).toEqual([{ label: "shelf", text: "2", href: "/admin/sales?shelf=7" }]);
    const [, , weeks] = await viewDashboard(boss.context, "from=2026-03-10&to=2026-03-12");
    expect(weeks.body.chart.panels[0].points).toEqual([
      [{ value: 1, text: "1", href: "/admin/sales?paidAt.from=2026-03-10&paidAt.to=2026-03-12" }],
    ]);
    expect(await labels(boss.as({ id: 2, role: "clerk" }))).toEqual([]);
  });

  test("of one's own gets the period, and spoils no other if it fails", async () => {
    const own = (label: string, load: any, options = {}) =>
      declared.custom(label, { load, render: String, ...options });
    const { boss, clerk } = open(
      own(
        "Sold",
        ({ context, period }: any) => readRecords(context, "Sale" as any).count({ soldAt: period } as any),
        {
          usesPeriod: true,
        },
      ),
      own("Shelves", ({ context }: any) => readRecords(context, "Shelf" as any).count()),
      own("Broken", () => Promise.reject(new Error("a secret"))),
    );
    expect(await viewDashboard(boss.context, MARCH)).toMatchObject([
      { body: { content: "2" }, note: undefined },
      { body: { content: "1234" }, note: "The period does not apply." },
      { failure: "The server met a problem, and its log has the details." },
    ]);
    expect(await labels(clerk)).toEqual(["Sold", "Broken"]);
  });

  test.for([
    [declared.chart("Chart", sales), /“Chart”: A chart needs groups/],
    [declared.total("Total", sales, "_totals=name.sum"), /The query .* is wrong/],
    [declared.total("Total", sales), /“Total”: Name its total/],
    [declared.count("Count", sales, "", { date: "name" }), /“Count”.*soldAt/],
    [declared.custom("Own", { load: () => 1 }), /“Own”: Give it the functions load and render/],
  ])("that is wrong stops the start (%#)", ([wrong, message]) => {
    expect(() => open(wrong)).toThrow(message);
  });
});

describe("a slow widget", () => {
  afterEach(() => void vi.useRealTimers());
  const card = (load: any): any => ({ label: "", size: "small", load });

  test("lets the others finish, and is given up in the end", async () => {
    vi.useFakeTimers();
    const quick = Array.from({ length: 8 }, () => card(async () => ({ stats: [] })));
    const [slow, ...others] = loadCards(open().boss.context, [card(() => new Promise(() => {})), ...quick]);
    expect(await Promise.all(others)).toHaveLength(8);
    await vi.runAllTimersAsync();
    expect(await slow).toEqual({ failure: "This widget took too long to load." });
  });

  test("is handed over once, and only to its user in the same scope", () => {
    const outcome = Promise.resolve(null);
    const token = keepLate(testUser, outcome);
    const takers = [{ ...testUser, id: 2 }, { ...testUser, scope: "other" }, testUser, testUser];
    expect(takers.map((user) => takeLate(user, token) === outcome)).toEqual([false, false, true, false]);
  });
});

describe("a pin", () => {
  const { boss, clerk, colleague } = open();
  afterEach(() => db.staplePin.deleteMany());
  const formFor = (user: any, query: string) =>
    user.openForm(
      newPinForm(user.context, { resource: user.resource("sales"), query: new URLSearchParams(query) }),
    );
  const pin = async (user: any, query: string, values: object = {}) =>
    (await formFor(user, query)).submit({ pin: values });
  const stored = (name: string, changes: object = {}, { context } = boss) =>
    addPin(context, {
      name,
      resource: "sales",
      kind: "count",
      query: "",
      date: null,
      isShared: false,
      ...changes,
    });

  test("shows a list's chart, its groups, its count or a total, under a name that says so", async () => {
    const query = "name=jug&_group=soldAt.month&_totals=amount.sum&_chart=lines&sort=name";
    for (const shows of [undefined, "list", "count", "amount.sum"])
      await pin(boss, query, shows ? { shows } : {});
    const cards = await viewDashboard(boss.context);
    expect(cards.map(({ label, body, stats }) => [label, body?.kind, stats[0].text])).toEqual([
      ["Amount (sum) by sold at (month)", "chart", "€22.00"],
      ["Amount (sum) by sold at (month)", "groups", "€22.00"],
      ["Sales", undefined, "2"],
      ["Amount (sum)", undefined, "€22.00"],
    ]);
    expect(cards[2]).toMatchObject({ href: "/admin/sales?name=jug", note: "Name: “jug”" });
    expect(figures((await viewDashboard(boss.context, MARCH))[0])).toEqual([["€12.00", "€10.00", 0.2]]);
  });

  test("is stored once if its form is sent twice, and not at all with too long a name", async () => {
    const form = await formFor(boss, "");
    const refused = await form.submit({ pin: { name: "x".repeat(61) } });
    expect([refused.errors["pin.name"], refused.field("pin.name").text]).toEqual([
      expect.stringMatching(/at most 60/),
      "x".repeat(61),
    ]);
    const data = form.data({ pin: { name: "Once" } });
    await Promise.all([form.send(data), form.send(data)]);
    expect(await labels(boss)).toEqual(["Once"]);
  });

  test("for everyone is read with each viewer's rights, and left out for one who cannot apply it whole", async () => {
    await pin(boss, "", { name: "All", shows: "count", isShared: true });
    await pin(boss, '_where={"paidAt":null}', { name: "Unpaid", shows: "count", isShared: true });
    await pin(boss, "", { name: "Private" });
    expect(await labels(colleague)).toEqual(["All", "Unpaid"]);
    expect(await viewDashboard(clerk.context)).toMatchObject([
      { label: "All", stats: [{ text: "2" }], pin: undefined },
    ]);
  });

  test("is shared, moved or removed only by those who may", async () => {
    await pin(clerk, "", { name: "Clerk's", isShared: true });
    await expect(stored("Shared", { isShared: true }, clerk)).rejects.toThrow(/Only an administrator/);
    await stored("Shared", { isShared: true });
    await stored("Shared too", { isShared: true });
    const [own, shared, second] = await db.staplePin.findMany({ orderBy: { id: "asc" } });
    expect(own.userId).toBe(2);
    for (const attempt of [
      () => removePin(clerk.context, shared.id),
      () => movePin(clerk.context, shared.id, "after", second.id),
      () => removePin(boss.context, own.id),
      () => removePin(boss.context, undefined),
    ])
      await expect(attempt()).rejects.toThrow(/no such pin/);
    await removePin(colleague.context, shared.id);
    expect(await labels(boss)).toEqual(["Shared too"]);
  });

  test("cannot be made of a URL that the user cannot apply whole", () => {
    expect(() => formFor(clerk, "_totals=amount.sum")).toThrow(/no total/);
  });

  test("that is broken tells its owner why, and nobody else", async () => {
    await stored("Gone", { resource: "invoices", isShared: true });
    await stored("Renamed", { query: "colour=red" });
    expect((await viewDashboard(boss.context)).map(({ failure }) => failure)).toEqual([
      "This pin cannot be shown. Its list no longer exists.",
      'This pin cannot be shown. This list has no filter "colour".',
    ]);
    expect(await labels(clerk)).toEqual([]);
  });

  test("moves once if the request is repeated, and there is a limit to them", async () => {
    await Promise.allSettled(Array.from({ length: 32 }, (_, index) => stored(`Pin ${index}`)));
    const [first, second, ...rest] = (await findPins(boss.context)).map(({ id }) => id);
    expect(rest).toHaveLength(28);
    for (let times = 0; times < 2; times++) await movePin(boss.context, first, "after", second);
    expect((await findPins(boss.context)).map(({ id }) => id)).toEqual([second, first, ...rest]);
  });

  test("keeps a colleague's change, and refuses to overwrite it", async () => {
    await stored("Old", { isShared: true });
    const [seen] = await findPins(boss.context);
    const edit = async (user: any, values: object) =>
      (await user.openForm(editPinForm(user.context, seen!, settingsOf(seen!)))).submit({ pin: values });
    await edit(colleague, { name: "Theirs" });
    await edit(boss, { date: "paidAt" });
    expect((await edit(boss, { name: "Mine" })).errors.form).toMatch(
      /Someone else has just changed the pin “Theirs”/,
    );
    expect(await findPins(boss.context)).toMatchObject([{ name: "Theirs", date: "paidAt", userId: null }]);
  });

  test("keeps to its scope", async () => {
    const [north, south] = ["north", "south"].map((scope) => boss.as({ scope }));
    await stored("North", { isShared: true }, north);
    await stored("Own", {}, north);
    const seen = await Promise.all([north!, south!, boss].map(({ context }) => findPins(context)));
    expect(seen.map((pins) => pins.length)).toEqual([2, 0, 0]);
    await expect(removePin(south!.context, seen[0]![0]!.id)).rejects.toThrow(/no such pin/);
  });

  test("goes with its user, unless it is for everyone", async () => {
    await stored("Own", {}, colleague);
    await stored("Shared", { isShared: true }, colleague);
    await db.stapleUser.delete({ where: { id: 3 } });
    expect(await db.staplePin.findMany()).toMatchObject([{ name: "Shared" }]);
  });
});
