import { parse } from "csv-parse/sync";
import { readSheet } from "read-excel-file/node";
import { expect, test } from "vitest";
import { loadSample } from "../../../prisma/sample/load";
import { openApplication } from "../../../test/support/engine";
import { transfer } from "../../../test/support/transfer";

const app = await openApplication();
const { db } = app;
const { takeOut } = transfer(app);
const rowsOf = (file: Buffer): any[] => parse(file, { columns: true, bom: true });
const FORMULAS = ["=1+1", "+44 20", "-2", "@home", "'=quoted"];

await loadSample(db);
await db.ticket.createMany({
  data: FORMULAS.map((title, index) => ({
    title,
    reference: `0000${index}`,
    content: ' two\nlines, "quoted" ',
    customerId: 1,
  })),
});

const importable = [...app.context.admin.resources.keys()].filter((name) => name !== "log");

test.for(
  importable.flatMap((name) => [
    [name, "csv"],
    [name, "xlsx"],
  ]),
)("%s as %s, imported again, change nothing", async ([name, format]) => {
  const { bringIn, takeOut } = transfer(app.as({ timeZone: "America/New_York" }));
  const report = await bringIn(name!, await takeOut(name!, format!));
  expect(report).toMatchObject({ questions: [], refused: [], created: 0, updated: 0 });
  expect(report.unchanged).toBe(JSON.parse(String(await takeOut(name!, "json"))).length);
});

test("a title that looks like a formula is text in a spreadsheet", async () => {
  const titles = rowsOf(await takeOut("tickets", "csv")).map(({ title }) => title);
  expect(titles).toEqual(expect.arrayContaining(FORMULAS.map((title) => `'${title}`)));
  expect((await readSheet(await takeOut("tickets", "xlsx"))).flat()).toEqual(
    expect.arrayContaining(FORMULAS),
  );
});

test("an export has the list's filters and order, across batches", async () => {
  await db.customer.createMany({
    data: Array.from({ length: 1200 }, (_, index) => ({ name: `N${index % 7}`, company: "Bulk" })),
  });
  const expected = await db.customer.findMany({
    where: { company: "Bulk" },
    orderBy: [{ name: "desc" }, { id: "desc" }],
  });
  expect(
    rowsOf(await takeOut("customers", "csv", "company=Bulk&sort=-name")).map(({ id }) => Number(id)),
  ).toEqual(expected.map(({ id }) => id));
});

test("an export holds only what its user may read", async () => {
  await db.agent.create({ data: { userId: 1, departmentId: 1 } });
  const agent = transfer(app.as({ role: "agent" }));
  expect(rowsOf(await agent.takeOut("tickets", "csv"))).toHaveLength(
    await db.ticket.count({ where: { departmentId: 1 } }),
  );
  await expect(agent.takeOut("people", "csv")).rejects.toThrow("role");
  for (const format of ["csv", "json"])
    expect(String(await takeOut("users", format))).not.toMatch(/passwordHash/);
});

test("a filter that cannot be read is refused, and does not export everything", async () => {
  await expect(takeOut("tickets", "csv", "status=NOPE")).rejects.toThrow(/status/i);
});
