import { expect, test } from "vitest";
import { driver, openApplication } from "../../../test/support/engine";
import { createAdmin, resource } from "../../engine";
import { schema } from "../../generated/staple/schema";
import { choiceOf } from "../../engine/fields/choice";
import { countTabs } from "../../engine/lists/tabs";

const app = await openApplication();
const { db } = app;
const { id: customerId } = await db.customer.create({ data: { name: "Someone" } });
const { id: departmentId } = await db.department.create({
  data: { name: "Repairs", agents: { create: { userId: 1 } } },
});
await db.ticket.createMany({
  data: [
    ...Array.from({ length: 27 }, (_, index) => ({ title: `Leak ${index}`, customerId })),
    { title: "Leak mended", status: "SOLVED", customerId, departmentId },
    { title: "Draught", status: "SOLVED", customerId, language: "xx" },
  ],
});

const lanesOf = async (given: Pick<typeof app, "list">, query: string) =>
  (await given.list("tickets", query)).board?.lanes.map(({ label, count, keys }) => [
    label,
    count,
    keys.length,
  ]);

test("a board has a lane for each choice, with the first of the list's records", async () => {
  expect(await lanesOf(app, "_board=status&q=leak")).toEqual([
    ["Open", "27", 25],
    ["Answered", "0", 0],
    ["Solved", "1", 1],
    ["Closed", "0", 0],
  ]);
  const { board, links, rows } = await app.list("tickets", "_board=status&q=leak");
  expect(board!.lanes.map(({ moreHref }) => moreHref)).toEqual([
    "/admin/tickets?q=leak&status=OPEN",
    undefined,
    undefined,
    undefined,
  ]);
  expect([links[0]!.href, rows.length]).toEqual(["/admin/tickets?q=leak", 26]);
});

test("a filter by the same column chooses the lanes, and that column need not be shown", async () => {
  expect(await lanesOf(app, "_board=status&status=SOLVED&status=CLOSED&columns=title")).toEqual([
    ["Solved", "2", 2],
    ["Closed", "0", 0],
  ]);
});

test("a column that is no editable choice gives the table, and a notice", async () => {
  for (const name of ["title", "assignee", "nothing"]) {
    const { board, notices } = await app.list("tickets", `_board=${name}`);
    expect([board, notices.length]).toEqual([undefined, 1]);
  }
});

test("records with no choice, or with one that is not offered, have a lane too", async () => {
  const tickets = resource("Ticket", {
    fields: { language: { kind: choiceOf({ de: "German" }) } },
    list: { columns: ["title", { field: "language", editable: true }] },
  });
  const own = driver(createAdmin({ schema, resources: [tickets] }), db);
  expect(await lanesOf(own, "_board=language")).toEqual([
    ["German", "0", 0],
    ["Empty", "29", 25],
  ]);
});

test("lanes and tabs count only what the user may read", async () => {
  const agent = app.as({ role: "agent" });
  expect((await lanesOf(agent, "_board=status"))!.map(([, count]) => count)).toEqual(["0", "0", "1", "0"]);
  const counts = async ({ context }: typeof agent) =>
    Object.entries(await countTabs(context, app.resource("tickets"))).slice(0, 2);
  expect(await counts(app)).toEqual([
    ["/admin/tickets", "29"],
    ["/admin/tickets?status=OPEN", "27"],
  ]);
  expect((await counts(agent)).map(([, count]) => count)).toEqual(["1", "0"]);
});
