import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { readSheet } from "read-excel-file/node";
import { expect, test } from "vitest";
import { loadSample } from "../../../prisma/sample/load";
import { openApplication } from "../../../test/support/engine";
import { transfer } from "../../../test/support/transfer";
import { resolvePath } from "../../engine/model/paths";
import { canReadInBulk, readInBulk } from "./read-in-bulk";
import { escapeFormula } from "./sheets/read-csv";
import { csvLine } from "./sheets/write-csv";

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

const importable = [...app.context.admin.resources.keys()].filter(
  (name) => !["log", "operations"].includes(name),
);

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

test.for([1200, 4000])(
  "an export of %i rows has the list's filters and order, across batches",
  async (length) => {
    const company = `Bulk${length}`;
    await db.customer.createMany({
      data: Array.from({ length }, (_, index) => ({ name: `N${index % 7}`, company })),
    });
    const expected = await db.customer.findMany({
      where: { company },
      orderBy: [{ name: "desc" }, { id: "desc" }],
    });
    expect(
      rowsOf(await takeOut("customers", "csv", `company=${company}&sort=-name`)).map(({ id }) => Number(id)),
    ).toEqual(expected.map(({ id }) => id));
  },
);

test("times and days are exported exactly, whatever their year", async () => {
  const times = [
    "0099-01-02T03:04:05.006Z",
    "1000-01-01T00:00:00.000Z",
    "1969-12-31T23:59:59.999Z",
    "9999-12-31T23:59:59.999Z",
  ];
  await db.ticket.createMany({
    data: times.map((createdAt) => ({
      title: "Timeless",
      content: "",
      customerId: 1,
      createdAt,
      deadline: createdAt,
    })),
  });
  await db.$executeRaw`UPDATE "Ticket" SET "solvedAt" = '2025-01-01 10:00:00.999Z' WHERE title = 'Timeless'`;
  const rows = rowsOf(await takeOut("tickets", "csv")).filter(({ title }) => title === "Timeless");
  expect(rows.map(({ createdAt }) => createdAt).sort()).toEqual(times);
  expect(rows.map(({ deadline }) => deadline).sort()).toEqual(times.map((time) => time.slice(0, 10)));
  expect(rows[0]).toMatchObject({ solvedAt: "2025-01-01T10:00:00.999Z", answeredAt: "" });
  await db.ticket.deleteMany({ where: { title: "Timeless" } });
});

test("each ticket is exported with its own tags, by id where a name holds a comma", async () => {
  const odd = await db.tag.create({ data: { name: "a, b", tickets: { connect: [{ id: 1 }, { id: 2 }] } } });
  const tickets = await db.ticket.findMany({ include: { tags: true } });
  const cellOf = (tags) =>
    tags
      .map(({ id, name }) => (id === odd.id ? String(id) : name))
      .sort()
      .join(", ");
  expect(new Map(rowsOf(await takeOut("tickets", "csv")).map(({ id, tags }) => [Number(id), tags]))).toEqual(
    new Map(tickets.map(({ id, tags }) => [id, cellOf(tags)])),
  );
  expect(tickets.some(({ tags }) => tags.length > 1)).toBe(true);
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

test("a line of CSV reads back as the cells that it was made from", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a ,;"\r\n\t|é') });
  fc.assert(
    fc.property(fc.array(cell, { minLength: 2 }), (cells) => {
      expect(parse(csvLine(cells), { trim: true })).toEqual([cells.map(escapeFormula)]);
    }),
    { seed: 20 },
  );
});

test("reading in bulk refuses a column that the user may not see", async () => {
  const { model } = app.resource("tickets");
  const agent = app.as({ role: "agent" }).context;
  const path = (name: string) => resolvePath(agent.admin.schema, model, name);
  expect(canReadInBulk(agent, path("customer.name"))).toBe(true);
  expect(canReadInBulk(app.context, path("assignee.passwordHash"))).toBe(false);
  await expect(readInBulk(app.context, model, [{ id: 1 }], [path("assignee.passwordHash")])).rejects.toThrow(
    "cannot be read",
  );
});
