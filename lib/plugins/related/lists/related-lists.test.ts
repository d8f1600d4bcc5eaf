import fc from "fast-check";
import { expect, test } from "vitest";
import { driver } from "../../../../test/support/engine";
import { openHelpDesk } from "../../../../test/support/help-desk";
import { recordStatements } from "../../../../test/support/statements";
import { buildSubmission, createAdmin, resource, submitForm } from "../../../engine";
import { prepareBulk } from "../../../engine/lists/actions/bulk-form";
import { findRecord } from "../../../engine/records/find-records";
import { readBulkRequest } from "../../../next/bulk-request";
import { exportList } from "../../import-export/export";
import { listQueryIn, queryOf, withListQuery } from "./page-url";
import { relatedFor, requireRelated, viewRelated } from "./view-related";

const desk = await openHelpDesk();
const { db } = desk;
const declare = (...resources: any[]) =>
  driver(createAdmin({ schema: desk.context.admin.schema, resources, roles: { clerk: "Clerk" } }), db);

async function listOf(app: any, name: string, key: number, relation: string, query = "") {
  const { context } = app;
  const parent = app.resource(name);
  const row = await findRecord(context, parent.model, String(key));
  return viewRelated(
    context,
    parent,
    row,
    requireRelated(context, parent, relation),
    queryOf(`?${query.replace(/^.*\?/, "")}`),
  );
}
const ticketsOf = (key: number, query = "", app: any = desk) =>
  listOf(app, "customers", key, "tickets", query);
const keysOf = ({ list }: any): number[] => list.rows.map(([key]: string[]) => Number(key));

/** Ann has tickets 1 to 12, of which the odd ones are leaks. Bo has 13 and 14, both leaks. */
async function fill() {
  await db.customer.createMany({ data: [{ name: "Ann" }, { name: "Bo" }] });
  await db.ticket.createMany({
    data: Array.from({ length: 14 }, (_, n) => ({
      title: n % 2 === 0 || n > 11 ? "Leak" : "Jam",
      customerId: n < 12 ? 1 : 2,
      createdAt: new Date(2020, 0, n + 1),
    })),
  });
}

test("it pages, searches and sorts the record's own children", async () => {
  await fill();
  const first = await ticketsOf(1);
  expect(first).toMatchObject({
    total: "12",
    newHref: "/admin/tickets/new?customer.id=1",
    query: "_of.customer=1",
  });
  expect(first.list.columns.map(({ name }) => name)).not.toContain("customer.name");
  expect(keysOf(first)).toEqual([12, 11, 10, 9, 8, 7, 6, 5, 4, 3]);
  expect(keysOf(await ticketsOf(1, first.list.pages.next!))).toEqual([2, 1]);

  const leaks = await ticketsOf(1, "q=leak&sort=id&size=50");
  expect(keysOf(leaks)).toEqual([1, 3, 5, 7, 9, 11]);
  expect(leaks).toMatchObject({ total: "12", list: { count: "6 tickets" } });
  expect(keysOf(await ticketsOf(1, leaks.list.clearHref!))).toHaveLength(12);
});

test.for(["", "q=leak", "customer=2", "_of.customer=2", "_of.customer="])(
  "with the query “%s”, everything that matches is no more than the children",
  async (query) => {
    await fill();
    const view = await ticketsOf(1, query);
    expect(Math.max(...keysOf(view))).toBeLessThanOrEqual(12);

    const tickets = desk.resource("tickets");
    const { content } = await exportList(desk.context, tickets, new URLSearchParams(view.query), "json");
    let text = "";
    for await (const part of content) text += part;
    expect(JSON.parse(text).filter(({ id }: any) => id > 12)).toEqual([]);

    const sent = new URLSearchParams({
      action: "set-priority",
      all: "on",
      list: view.query,
      return_url: "/admin/customers/1",
    });
    const request = readBulkRequest(tickets, sent);
    expect(request.listHref).toBe("/admin/customers/1");
    const bulk = await prepareBulk(desk.context, tickets, request);
    await submitForm(
      desk.context,
      bulk.form(bulk.checksum),
      buildSubmission({ values: { priority: "HIGH" } }),
    );
    const changed = await db.ticket.groupBy({
      by: ["customerId"],
      where: { priority: "HIGH" },
      _count: true,
    });
    expect(changed).toEqual(
      query === "customer=2" ? [] : [{ customerId: 1, _count: query === "q=leak" ? 6 : 12 }],
    );
  },
);

test("in a tree it lists the children, and not those further down, with no filter declared", async () => {
  const app = declare(
    resource("Category", { tree: "parent", related: ["children", "tickets"] }),
    resource("Ticket"),
  );
  await fill();
  const top = await db.category.create({ data: { name: "Top" } });
  const inner = await db.category.create({ data: { name: "Inner", parentId: top.id } });
  await db.category.create({ data: { name: "Innermost", parentId: inner.id } });
  await db.ticket.updateMany({ where: { id: 1 }, data: { categoryId: top.id } });
  await db.ticket.updateMany({ where: { id: 2 }, data: { categoryId: inner.id } });
  expect(keysOf(await listOf(app, "categories", top.id, "children"))).toEqual([inner.id]);
  const tickets = await listOf(app, "categories", top.id, "tickets");
  expect(keysOf(tickets)).toEqual([1]);
  const whole = await app.list("tickets", tickets.query);
  expect([keysOf({ list: whole }), whole.filters[0]!.chip!.text]).toEqual([[1], "Top"]);
});

test("a role sees the children that it may read, and is offered only what it may do", async () => {
  await fill();
  const { id } = await db.department.create({ data: { name: "Roads" } });
  await db.ticket.updateMany({ where: { id: { in: [2, 13] } }, data: { departmentId: id } });
  const view = await ticketsOf(1, "_attach=", await desk.addUser("Al", "agent", id));
  expect(keysOf(view)).toEqual([2]);
  expect(view).toMatchObject({ total: "1", newHref: null, mayAttach: false, attach: null });
  expect(view.list.columns.flatMap(({ name, edit }) => (edit ? name : []))).toEqual(["status"]);
});

test.for([
  ["may not read the children", { read: true }, {}],
  ["has the relation hidden", { read: true, hidden: ["tickets"] }, { read: true }],
  ["may not see whose they are", { read: true }, { read: true, hidden: ["customer"] }],
] as const)("there is no list for a role that %s", ([, ofCustomers, ofTickets]) => {
  const app = declare(
    resource("Customer", { related: ["tickets"], access: { clerk: ofCustomers as any } }),
    resource("Ticket", { access: { clerk: ofTickets as any } }),
  );
  expect(relatedFor(app.context, app.resource("customers"))).toHaveLength(1);
  expect(relatedFor(app.as({ role: "clerk" }).context, app.resource("customers"))).toEqual([]);
});

test("every statement about the children has a limit", async () => {
  await fill();
  const statements = recordStatements();
  await ticketsOf(1);
  const reads = statements.join(" ").match(/FROM "public"."Ticket"/g)!;
  expect(statements.join(" ").match(/ LIMIT /g)).toHaveLength(reads.length);
});

test.for([
  [{ relation: "tickets", columns: ["nmae"] }, "nmae"],
  [{ relation: "tickets", size: 0 }, "size"],
  [{ relation: "tickets", atach: true }, "atach"],
] as const)("the declaration %j is refused", ([options, word]) => {
  expect(() => declare(resource("Customer", { related: [options as any] }), resource("Ticket"))).toThrow(
    word,
  );
});

test("lists on one page keep their parameters apart", () => {
  const query = fc
    .array(fc.tuple(fc.string({ unit: "grapheme" }), fc.string({ unit: "grapheme" })))
    .map((pairs) => new URLSearchParams(pairs));
  fc.assert(
    fc.property(query, query, query, (old, one, other) => {
      let url = withListQuery("/admin/a/1?_tab=x&return_url=%2Fadmin%3Fq%3D1", "note", old);
      url = withListQuery(withListQuery(url, "notes", other), "note", one);
      expect([[...listQueryIn(url, "note")], [...listQueryIn(url, "notes")]]).toEqual([[...one], [...other]]);
      expect([queryOf(url).get("_tab"), queryOf(url).get("return_url")]).toEqual(["x", "/admin?q=1"]);
    }),
    { seed: 1 },
  );
});
