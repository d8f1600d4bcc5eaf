import { Temporal } from "temporal-polyfill";
import { describe, expect, test } from "vitest";
import { openApplication, openFixture } from "../../../test/support/engine";
import { viewDashboard } from "../../../test/support/dashboard";
import { byKeyOrLookup } from "../records/by-key-or-lookup";
import { resource, viewForm } from "..";
import { loadFilterPanel } from "./filter-panel";
import { findNeighbour } from "./neighbour";
import { deleteView, saveView } from "./saved-views";
import { searchEverything } from "../../plugins/search/search-everything";

const app = await openApplication();
const { db, context } = app;
const tickets = app.resource("tickets");
const query = (text: string) => new URLSearchParams(text);

const zone = "Pacific/Kiritimati";
const today = Temporal.Now.plainDateISO(zone);
const day = (offset: number) => new Date(today.add({ days: offset }).toString());
const midnight = today.toZonedDateTime(zone).epochMilliseconds;

const root = await db.category.create({
  data: { name: "Root", children: { create: { name: "Leaf" } } },
  include: { children: true },
});
const tag = await db.tag.create({ data: { name: "hot" } });
const [ann, bo] = await db.customer.createManyAndReturn({
  data: [{ name: "Ann", email: "ann@example.com" }, { name: "Bo" }],
});
for (const data of [
  {
    title: "A",
    customerId: ann!.id,
    deadline: day(-1),
    createdAt: new Date(midnight - 1),
    categoryId: root.id,
    assigneeId: 1,
    reference: "R-3",
  },
  {
    title: "B 3",
    customerId: ann!.id,
    deadline: day(0),
    createdAt: new Date(midnight),
    categoryId: root.children[0]!.id,
    tags: { connect: { id: tag.id } },
  },
  {
    title: "C",
    customerId: bo!.id,
    status: "CLOSED" as const,
    createdAt: new Date(midnight - 40 * 86_400_000),
    content: "x".repeat(500),
    notes: { create: [{ body: "1", authorId: 1 }, { body: "2" }] },
  },
]) {
  await db.ticket.create({ data });
}
const ids = async (text: string) =>
  (await app.as({ timeZone: zone }).list("tickets", `${text}&sort=id`)).rows.map(([key]) => key).join("");

test.each([
  ["deadline=overdue", "1"],
  ["deadline=today&deadline=overdue", "12"],
  ["deadline.empty=true", "3"],
  ["createdAt=today", "2"],
  ["createdAt=last-7-days", "12"],
  [`createdAt.to=${today.subtract({ days: 1 })}`, "13"],
  [`category=${root.id}`, "12"],
  [`category=${root.children[0]!.id}`, "2"],
  [`tags=${tag.id}`, "2"],
  ["tags.empty=true", "13"],
  ["assignee=me", "1"],
  ["customer=999", ""],
  ["notes=mine", "3"],
  ["id.from=2&status=OPEN", "2"],
])("%s shows tickets %j", async (text, expected) => {
  expect(await ids(text)).toBe(expected);
});

test("columns show relations, tags and counts, and cut long text short", async () => {
  const { rows } = await app.list("tickets", "columns=category,tags,notes,content&sort=id");
  expect(rows.slice(1)).toEqual([
    ["2", "Leaf", "hot", "0", ""],
    ["3", "", "", "2", `${"x".repeat(119)}…`],
  ]);
});

test("a computed column sorts by its field, here the other way round", async () => {
  await db.person.createMany({
    data: [
      { name: "Old", birthDate: new Date("1950-01-01") },
      { name: "Young", birthDate: new Date("2000-01-01") },
    ],
  });
  expect((await app.list("people", "sort=age")).rows.map(([, name]) => name)).toEqual(["Young", "Old"]);
});

test("an active filter is a chip that removes only itself", async () => {
  const { filters } = await app.list("tickets", `customer=${ann!.id}&deadline.from=2027-01-08&q=a`);
  expect(filters.flatMap(({ chip }) => chip ?? [])).toEqual([
    { text: "Ann", removeHref: "/admin/tickets?q=a&deadline.from=2027-01-08" },
    { text: "from 8 Jan 2027", removeHref: `/admin/tickets?q=a&customer=${ann!.id}` },
  ]);
});

test("a filter's counts follow the other filters, and not its own", async () => {
  const { counts } = await loadFilterPanel(
    context,
    tickets,
    query(`open=status&status=SOLVED&customer=${ann!.id}`),
  );
  expect(counts).toMatchObject({ "status=OPEN": "2", "status=CLOSED": "0" });
  expect(await loadFilterPanel(context, tickets, query("open=customer&find=bo"))).toMatchObject({
    choices: [{ label: "Bo" }],
    counts: { [`customer=${bo!.id}`]: "1" },
  });
});

test("views are a user's own until shared, and only their owner or an administrator deletes them", async () => {
  const { id } = await db.stapleUser.create({ data: { email: "other", role: "admin", passwordHash: "" } });
  const other = app.as({ id });
  const tabs = async (driver: typeof other, text = "") => (await driver.list("tickets", text)).tabs;
  await saveView(context, tickets, query("priority=HIGH&after=x&nonsense=1"), {
    name: "High",
    shared: false,
  });
  await expect(deleteView(other.context, (await tabs(app)).at(-1)!.id!)).rejects.toThrow("no such view");
  expect((await tabs(other)).map(({ name }) => name)).toEqual([
    "All",
    "Open",
    "Mine",
    "No department",
    "Unassigned",
    "Overdue",
  ]);

  await saveView(context, tickets, query("priority=HIGH"), { name: "High", shared: true });
  expect((await tabs(other, "priority=HIGH")).filter(({ current }) => current)).toMatchObject([
    { name: "High", href: "/admin/tickets?priority=HIGH", id: expect.any(Number) },
  ]);
  const own = (await tabs(app)).at(-1)!.id!;
  const viewer = app.as({ id, role: "viewer" });
  expect((await tabs(viewer)).at(-1)).toMatchObject({ name: "High", id: undefined });
  await expect(deleteView(viewer.context, own)).rejects.toThrow("no such view");
  await deleteView(other.context, own);
  await saveView(context, tickets, query("priority=LOW"), { name: "Low", shared: false });
  await deleteView(context, (await tabs(app)).at(-1)!.id!);
  expect(await tabs(app)).toHaveLength(6);
});

test("neighbours follow the list, even from a record that has left it", async () => {
  const beside = (key: string, side: "previous" | "next") =>
    findNeighbour(context, tickets, query("status=OPEN&sort=-title"), key, side);
  expect([await beside("2", "next"), await beside("2", "previous"), await beside("3", "next")]).toEqual([
    "1",
    null,
    "2",
  ]);
});

test("a record is addressed by its id, and failing that by its lookup", async () => {
  const keyAt = async (name: string, text: string) =>
    (
      await byKeyOrLookup(context, app.resource(name), text, (key) =>
        viewForm(context, app.resource(name).form, { key }),
      )
    ).key;
  expect([
    await keyAt("tickets", "R-3"),
    await keyAt("tickets", "3"),
    await keyAt("customers", "ANN@example.com"),
  ]).toEqual(["1", "3", String(ann!.id)]);
  await expect(keyAt("tickets", "R-4")).rejects.toThrow("does not exist");
});

test("the global search covers every list, with an exact number first", async () => {
  expect((await searchEverything(context, "3"))[0]!.records.map(({ value }) => value)).toEqual([
    "3",
    "2",
    "1",
  ]);
  expect((await searchEverything(context, "ann")).map(({ label }) => label)).toEqual([
    "Tickets",
    "Customers",
  ]);
  expect(await searchEverything(context, "  ")).toEqual([]);
});

test("the dashboard's figures are those of the lists that they link to", async () => {
  const local = app.as({ timeZone: zone });
  const widgets = await viewDashboard(local.context);
  const [weekly, feed, top, , byDepartment] = widgets.slice(6).map(({ body }) => body);
  const counts = widgets.slice(0, 5).map(({ stats, href }) => ({ text: stats[0].text, href }));
  const bars = [weekly, byDepartment].flatMap(({ chart }) => chart.panels[0].points.flat().filter(Boolean));
  for (const { text, href } of [...counts, ...top.items, ...bars])
    expect((await local.list("tickets", href)).rows).toHaveLength(Number(text));
  expect(counts.slice(0, 4).map(({ text }) => text)).toEqual(["2", "1", "1", "1"]);
  expect(top.items.map(({ label }: any) => label)).toEqual(["Ann", "Bo"]);
  expect(feed.items[0]).toMatchObject({ label: "Note", href: "/admin/tickets/3" });
});

describe("a large list", async () => {
  const { db, queries, declare } = await openFixture();
  const own = declare(
    resource("Course", {
      list: { columns: ["id", { count: "modules" }, { field: "title", shown: false }], sort: "id" },
    }),
  );
  await db.course.createMany({ data: Array.from({ length: 1234 }, () => ({ title: "C" })) });

  test("caps its count until asked", async () => {
    const view = await own.list("courses");
    expect([view.count, (await own.list("courses", view.exactCountHref!)).count]).toEqual([
      "1,000+ courses",
      "1,234 courses",
    ]);
  });

  test("makes as many queries for 200 rows as for 2, and selects only what it shows", async () => {
    const sent = async (size: number) => {
      queries.length = 0;
      await own.list("courses", `size=${size}`);
      return [...queries];
    };
    const [few, many] = [await sent(2), await sent(200)];
    expect([few.length, many.length]).toEqual([3, 3]);
    expect(many.join()).not.toContain('"title"');
  });

  test("is refused at start if a view names no filter, or a filter takes a reserved name", () => {
    expect(() => declare(resource("Course", { list: { views: { Odd: "titel=x" } } }))).toThrow(
      'no filter "titel"',
    );
    expect(() =>
      declare(resource("Course", { list: { filters: [{ field: "title", name: "sort" }] } })),
    ).toThrow('"sort" already means');
  });
});
