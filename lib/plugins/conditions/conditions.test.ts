import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { driver, openApplication } from "../../../test/support/engine";
import { addRandomTickets } from "../../../test/support/random-conditions";
import { createClient } from "../../database/client";
import { withConnection } from "../../database/connection";
import { createAdmin, resource } from "../../engine";
import { readable } from "../../engine/access/readable";
import { strictListQuery } from "../../engine/lists/list-query";
import { saveView } from "../../engine/lists/saved-views";
import { countTabs } from "../../engine/lists/tabs";
import { PrismaClient } from "../../generated/prisma/client";
import { schema } from "../../generated/staple/schema";
import { withCondition } from "./with-condition";

const app = await openApplication();
const { db } = app;
type App = ReturnType<typeof driver>;

beforeAll(async () => {
  await db.stapleUser.createMany({
    data: ["b", "c"].map((name) => ({ email: `${name}@example.com`, role: "agent" })),
  });
  await addRandomTickets(db);
  await db.department.update({ where: { id: 3 }, data: { name: "Roads" } });
  await db.customer.update({ where: { id: 1 }, data: { phone: "+1 (617) 555-0100" } });
});

const queryOf = (where: unknown) =>
  new URLSearchParams({ _where: typeof where === "string" ? where : JSON.stringify(where) });

async function ids(where: unknown, { context, resource: named }: App = app, name = "tickets") {
  const query = await strictListQuery(context, named(name), queryOf(where));
  const rows = await readable(context, named(name).model).findMany({
    where: query.where,
    select: {},
    orderBy: [{ id: "asc" }],
  });
  return rows.map(({ id }) => id);
}

const refusal = (...given: Parameters<typeof ids>) =>
  ids(...given).then(
    () => "",
    (error) => error.message,
  );

const sentence = async (where: object, who: App = app) =>
  ((await who.list("tickets", `${queryOf(where)}`)).controls[0]!.data as any).sentence.text;

const declare = (...resources: any[]) =>
  driver(createAdmin({ schema, roles: { agent: "Agent" }, resources }), db);

test.each<any>([
  { id: { not: { gt: 10, lt: 5 } } },
  { id: { not: { gt: 10, not: { gt: 3, lt: 50 } } } },
  { OR: [{}, { id: 3 }] },
  { NOT: {}, AND: [], title: {}, id: { lt: 9 } },
  { NOT: [{ status: "OPEN" }, { priority: "LOW" }] },
  { NOT: { status: "OPEN", priority: "LOW" } },
  { title: { in: ["POTHOLE", "lamp"], mode: "insensitive" } },
  { title: { gt: "b", mode: "insensitive" } },
  { department: { is: { name: "Roads" }, isNot: null } },
  { category: { isNot: { parentId: 1 } } },
  { notes: { every: { authorId: 1 }, some: {} } },
  { deadline: { gte: "2026-03-08T00:00:00.000Z" }, createdAt: { lt: "2026-03-29T01:00:00+02:00" } },
])("%j finds what Prisma finds", async (where) => {
  const expected = await db.ticket.findMany({ where, orderBy: { id: "asc" } });
  expect(await ids(where)).toEqual(expected.map(({ id }) => id));
});

test("short forms mean the same as long ones", async () => {
  expect(await ids({ assignee: "me" })).toEqual(await ids({ assigneeId: 1 }));
  expect(await ids({ deadline: "before 2026-03-08" })).toEqual(await ids({ deadline: { lt: "2026-03-08" } }));
  expect(await ids({ phone: { contains: "617-555 0100", mode: "search" } }, app, "customers")).toEqual([1]);
  expect(await ids({ createdAt: { gte: "0002-01-01", lte: "9998-12-31" } })).toHaveLength(60);
  expect(await ids({ createdAt: { gt: "9998-12-31" } })).toEqual([]);
});

const nested = (levels: number): object => (levels > 1 ? { NOT: nested(levels - 1) } : { id: 1 });

test.each<[unknown, string]>([
  ["{status:1}", "The conditions are not valid JSON."],
  [[], "“_where” does not take []."],
  [{ OR: ["a"] }, '“OR” does not take "a".'],
  [{ customer: { phon: null } }, "There is no field “customer.phon” for conditions."],
  ['{"__proto__":{}}', "There is no field “__proto__”"],
  [
    { status: "open" },
    '“status” does not take "open". It takes values such as: "OPEN", "ANSWERED", "SOLVED", "CLOSED".',
  ],
  [{ status: { contains: "O" } }, "“status” does not take “contains”. It takes: equals, not, in, notIn."],
  [{ title: { search: "a" } }, "“title” does not take “search”."],
  [{ title: { in: "a" } }, '“title.in” does not take "a". It takes values such as: ["abc"].'],
  [{ title: { in: [null] } }, "“title.in” does not take null."],
  [{ title: "a\0" }, "“title” does not take"],
  [{ title: { contains: "a", mode: "loose" } }, '“title.mode” does not take "loose".'],
  [{ id: 1.5 }, "“id” does not take 1.5."],
  [{ id: { gt: 2 ** 31 } }, "“id.gt” does not take 2147483648."],
  ['{"id":1e999}', "“id” does not take Infinity."],
  [{ deadline: "2026-02-30" }, 'It takes values such as: "2027-01-31", "2027-01-31T09:30:00Z", "today"'],
  [{ deadline: "last 0 days" }, "“deadline” does not take"],
  [{ department: 3 }, "“department” does not take 3."],
  [{ department: { is: {} } }, "“department.is” does not take {}."],
  [{ department: { some: {} } }, "There is no field “department.some”"],
  [{ notes: { body: "a" } }, "“notes” does not take “body”. It takes: some, none, every."],
  [{ title: "é".repeat(2000) }, "Conditions can be up to 4,000 characters long."],
  ["[".repeat(50_000), "Conditions can be up to 4,000 characters long."],
  [{ OR: Array(61).fill({ id: 1 }) }, "Conditions can name up to 60 fields."],
  [nested(11), "Conditions can be up to 10 levels deep."],
  [{ category: { parent: { parent: { parent: null } } } }, "A condition can lead through up to 3 relations."],
])("mistake %# is named", async (where, message) => {
  expect(await refusal(where)).toContain(message);
});

test("a page leaves out wrong conditions, and says so", async () => {
  const { notices, added } = await app.list("tickets", `${queryOf({ colour: "red" })}`);
  expect(notices).toEqual(["There is no field “colour” for conditions. So the conditions were left out."]);
  expect(added).toEqual({});
});

test("withCondition adds to the conditions that are there, once, and returns to the first page", async () => {
  const start = new URLSearchParams(
    `q=a&after=x&${queryOf({ AND: [{ id: { lt: 30 } }, { status: "OPEN" }] })}`,
  );
  const query = withCondition(withCondition(start, { status: "OPEN" }), { department: null });
  expect([...query]).toEqual([
    ["q", "a"],
    ["_where", '{"AND":[{"id":{"lt":30}},{"status":"OPEN"},{"department":null}]}'],
  ]);
});

test.each<[object, string]>([
  [{ status: "OPEN" }, "Status is Open"],
  [{ department: { is: { id: 3 } } }, "Department is Roads"],
  [{ departmentId: { in: [3, 99] } }, "Department is Roads or Not available"],
  [{ department: null, tags: { none: {} } }, "Department is empty and Has no tags"],
  [{ tags: { some: { id: 1 } } }, "Tags include Pothole"],
  [{ customer: { is: { company: "X" } } }, "Customer company is “X”"],
  [{ customer: { phone: null } }, "Customer phone is empty"],
  [{ createdAt: { gte: "2026-01-01", lt: "2026-02-01" } }, "Opened is from 1 Jan 2026 to 31 Jan 2026"],
  [{ createdAt: "last 3 months", assignee: "me" }, "Opened is within the last 3 months and Assignee is Me"],
  [{ title: { contains: "a" } }, "Title contains “a” (in this letter case)"],
  [{ notes: { every: { body: "a" } } }, "All notes match (Body is “a”)"],
  [{ NOT: { id: 1, status: "OPEN" } }, "not (Number is 1 and Status is Open)"],
  [
    { OR: [{ priority: "URGENT" }, { deadline: { lt: "today" } }], department: { isNot: { id: 3 } } },
    "(Priority is Urgent or Deadline is before today) and Department is not Roads",
  ],
])("%j reads as a sentence", async (where, text) => {
  expect(await sentence(where)).toBe(text);
});

test("the sentence is in the user's language", async () => {
  expect(await sentence({ deadline: { lt: "today" } }, app.as({ language: "de" }))).toMatch(
    / liegt vor heute$/,
  );
});

describe("what a user may ask", () => {
  const own = declare(
    resource("Ticket", {
      fields: {
        cc: { secret: true },
        language: { visible: false },
        senderName: { input: "password" },
        solution: { visible: ({ record }) => !record },
      },
      form: (section) => ({
        ticket: section.own(["title", "customer"]),
        note: section.newChild("notes", ["body"]),
      }),
      access: { agent: { read: true, hidden: ["reference", "customer", "note"] } },
    }),
    resource("Customer", { access: { agent: { read: true } } }),
    resource("Note", { pages: false, access: { agent: { read: true } } }),
    resource("Category", { access: { agent: { read: true, pages: false } } }),
  );
  const agent = own.as({ id: 2, role: "agent" });
  const at = (path: string): object =>
    path.split(".").reduceRight<any>((inner, name) => ({ [name]: inner }), null);

  test.each([
    ...[
      "cc",
      "language",
      "senderName",
      "solution",
      "links.some.token",
      "original.content",
      "original.tickets",
    ].map((path) => [path, own] as const),
    ...["passwordHash", "hostId", "sessions", "tokens", "stapleAuthenticator", "edits"].map(
      (name) => [`assignee.${name}`, own] as const,
    ),
    ...[
      "reference",
      "customer",
      "customerId",
      "notes",
      "department",
      "departmentId",
      "links",
      "category.parentId",
      "category.tickets",
    ].map((path) => [path, agent] as const),
  ])("%s is refused like a field that does not exist", async (path, who) => {
    expect(await refusal(at(path), who)).toBe(
      `There is no field “${path.replace(".some", "")}” for conditions.`,
    );
  });

  test("a hidden relation cannot be asked from its other end, and a record without pages only for its name", async () => {
    expect(await refusal({ tickets: { some: { id: 1 } } }, agent, "customers")).toContain(
      "no field “tickets”",
    );
    expect(await ids({ category: { name: "pothole" } }, agent)).toEqual(await ids({ categoryId: 2 }));
  });

  test("the log cannot be asked about the values that it keeps", async () => {
    expect(await refusal({ values: null }, app, "log")).toContain("no field “values”");
    expect(await refusal({ action: "CREATED", user: "me" }, app, "log")).toBe("");
  });

  test("a record that is marked as deleted is no record", async () => {
    const marked = declare(resource("Note"), resource("Ticket", { softDelete: "solvedAt" }));
    const notes = await db.note.findMany({
      where: { ticket: { solvedAt: { not: null } } },
      orderBy: { id: "asc" },
    });
    for (const where of [{ ticket: null }, { ticketId: null }, { ticket: { isNot: { id: { gt: 0 } } } }])
      expect(await ids(where, marked, "notes")).toEqual(notes.map(({ id }) => id));
  });

  test("list.conditions narrows it further", async () => {
    const narrow = declare(
      resource("Ticket", { list: { conditions: ["status", "department", "customer.phone"] } }),
    );
    expect(await refusal({ status: "OPEN", departmentId: 3, customer: { phone: null, id: 2 } }, narrow)).toBe(
      "",
    );
    for (const path of ["title", "department.name", "customer.name", "categoryId"])
      expect(await refusal(at(path), narrow)).toContain(`no field “${path}”`);
    const none = declare(resource("Ticket", { list: { conditions: false } }));
    expect([await refusal({ id: 1 }, none), (await none.list("tickets")).controls]).toEqual([
      expect.stringContaining("no field"),
      [],
    ]);
    expect(() => declare(resource("Ticket", { list: { conditions: ["customer.fax"] } }))).toThrow(
      'list.conditions: Customer has no field "fax"',
    );
  });

  test("a declared view is checked at start, and left out for a role that may not ask it", async () => {
    const withView = (where: string) =>
      declare(
        resource("Ticket", {
          list: { views: { Own: `_where=${where}` } },
          access: { agent: { read: true, hidden: ["cc"] } },
        }),
      );
    expect(() => withView('{"c":null}')).toThrow("no field “c”");
    const tabs = async (who: App) => (await who.list("tickets")).tabs.map(({ name }) => name);
    expect(await tabs(withView('{"cc":null}'))).toEqual(["All", "Own"]);
    expect(await tabs(withView('{"cc":null}').as({ role: "agent" }))).toEqual(["All"]);
  });
});

test("the database ends a slow condition, and the list keeps its toolbar and its other tabs", async () => {
  const hurried = createClient({ Client: PrismaClient }, app.url, { statementMs: 500 });
  onTestFinished(() => hurried.$disconnect());
  const { list, context } = driver(app.context.admin, hurried);
  const slow = queryOf({ files: { none: {} } });
  await saveView(app.context, app.resource("tickets"), slow, { name: "Slow", shared: false });
  await withConnection(app.url, async (connection) => {
    await connection.query('BEGIN; LOCK "RequestFile"');
    const [view, counts] = await Promise.all([
      list("tickets", `${slow}`),
      countTabs(context, app.resource("tickets")),
    ]);
    expect(view).toMatchObject({
      isTooSlow: true,
      rows: [],
      controls: [{ data: { sentence: { text: "Has no files" } } }],
    });
    expect([counts["/admin/tickets"], counts[`/admin/tickets?${slow}`]]).toEqual(["60", ""]);
  });
});

test("a week starts on the same day as the user's groups do", async () => {
  const sunday = new Date("2031-03-02T12:00Z");
  const { id } = await db.ticket.create({ data: { title: "Sunday", customerId: 1, createdAt: sunday } });
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2031-03-04T12:00Z") });
  onTestFinished(async () => {
    vi.useRealTimers();
    await db.ticket.delete({ where: { id } });
  });
  expect(await ids({ createdAt: "this week" }, app.as({ dateOrder: "MDY" }))).toEqual([id]);
  expect(await ids({ createdAt: "this week" }, app.as({ dateOrder: "DMY" }))).toEqual([]);
});
