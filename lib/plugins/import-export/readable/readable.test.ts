import { parse } from "csv-parse/sync";
import { strFromU8, unzipSync } from "fflate";
import { readSheet } from "read-excel-file/node";
import { expect, test } from "vitest";
import { driver } from "../../../../test/support/engine";
import { openOtherApplication } from "../../../../test/support/other-application";
import { transfer } from "../../../../test/support/transfer";
import { createAdmin, money, percent, resource as typed, richText } from "../../../engine";
import { createAdmin as createCoreAdmin } from "../../../engine/core";
import { jobsPlugin } from "../../jobs";
import { importExportPlugin } from "..";

const { db, schema, sql } = await openOtherApplication(
  "readable",
  `enum State {
    OPEN
    PAID
  }
  model Client {
    id Int @id
    name String
    bills Bill[]
  }
  model Bill {
    id Int @id
    name String
    state State @default(OPEN)
    cents Int @default(0)
    currency String @default("EUR")
    tax Decimal? @db.Decimal(5, 2)
    big BigInt?
    due DateTime? @db.Date
    sentAt DateTime? @db.Timestamptz(3)
    text String?
    clientId Int
    client Client @relation(fields: [clientId], references: [id])
  }`,
);
const LONG = "word ".repeat(900).trim();
await db.client.createMany({
  data: [
    { id: 1, name: "Ada" },
    { id: 2, name: "@Bo" },
  ],
});
await db.bill.createMany({
  data: [
    {
      id: 1,
      name: "=1+1",
      clientId: 1,
      cents: 123450,
      tax: "7.5",
      big: 2n ** 60n,
      due: new Date("2027-03-01"),
      sentAt: new Date("2027-03-01T23:30Z"),
      text: `<p>${LONG}</p>`,
    },
    { id: 2, name: "B", clientId: 1, cents: -500, state: "PAID" },
    { id: 3, name: "C", clientId: 2, cents: 700, currency: "JPY" },
  ],
});

const resource = typed as (model: string, options?: object) => any;
const bills = resource("Bill", {
  fields: {
    name: { label: { en: "Name", de: "Bezeichnung" } },
    state: { labels: { OPEN: { en: "To pay", de: "Offen" } } },
    cents: { label: "Amount", kind: money({ currencyColumn: "currency", cents: true }) },
    tax: { kind: percent() },
    text: { kind: richText() },
  },
  list: {
    columns: [
      "name",
      "client",
      "state",
      "cents",
      "tax",
      "big",
      "due",
      "sentAt",
      { field: "text", shown: false },
    ],
    sort: "id",
  },
  access: { member: { read: () => ({ clientId: 1 }), hidden: ["cents"] } },
});
const clients = resource("Client", { list: { columns: ["name", { count: "bills" }], sort: "id" } });
const app = driver(createAdmin({ schema, resources: [bills, clients], roles: { member: "Member" } }), db).as({
  language: "en",
  timeZone: "Europe/Berlin",
});

const takeOut = (format: string, query = "", who = app, name = "bills") =>
  transfer(who).takeOut(name, format, `${query}&_readable=true`);
const linesOf = async (...given: Parameters<typeof takeOut>): Promise<string[][]> =>
  parse(await takeOut(...given), { bom: true });
const partOf = (file: Buffer, name: string) => strFromU8(unzipSync(file)[`xl/${name}.xml`]!);

test("a CSV file has the columns that the list shows, as it shows them, and no formula", async () => {
  const { columns, rows } = await app.list("bills");
  const shown = rows.map((row) =>
    row.slice(1, 1 + columns.length).map((text) => text.replace(/^[=@]/, "'$&")),
  );
  expect(await linesOf("csv")).toEqual([columns.map(({ label }) => label), ...shown]);
  expect(shown.map((row) => row.slice(0, 4))).toEqual([
    ["'=1+1", "Ada", "To pay", "€1,234.50"],
    ["B", "Ada", "Paid", "-€5.00"],
    ["C", "'@Bo", "To pay", "JP¥700"],
  ]);
  const german = await linesOf("csv", "columns=name,state&q=1", app.as({ language: "de" }));
  expect(german.map(([name, state]) => [name, state]).flat()).toEqual([
    "Bezeichnung",
    "State",
    "'=1+1",
    "Offen",
  ]);
  expect(await linesOf("csv", "columns=text&q=1")).toEqual([["Text"], [LONG]]);
});

test("a workbook has numbers and dates with their formats, widths and a frozen heading", async () => {
  const file = await takeOut("xlsx");
  const rows = await readSheet(file);
  const sentAt = rows[1]!.pop() as unknown as Date;
  expect(Math.abs(sentAt.getTime() - Date.parse("2027-03-02T00:30Z"))).toBeLessThan(10);
  expect(rows[1]).toEqual([
    "=1+1",
    "Ada",
    "To pay",
    1234.5,
    0.075,
    String(2n ** 60n),
    new Date("2027-03-01"),
  ]);
  expect(rows.slice(2).map((row) => row[3])).toEqual([-5, 700]);
  const formats = [...partOf(file, "styles").matchAll(/formatCode="(.*?)"/g)].map(([, code]) =>
    code!.replaceAll("&quot;", '"'),
  );
  expect(formats).toEqual(['"€"#,##0.00', "#,##0.0%", '"JP¥"#,##0']);
  expect(partOf(file, "worksheets/sheet1")).toMatch(/state="frozen".*<col min="6" max="6" width="22"/);
  expect(await readSheet(await takeOut("xlsx", "", app, "clients"))).toEqual([
    ["Name", "Bills"],
    ["Ada", 2],
    ["@Bo", 1],
  ]);
});

test("it has only the records and the fields that the user may read", async () => {
  const [heading, ...rows] = await linesOf("csv", "", app.as({ role: "member" }));
  expect([heading!.join(), rows.length]).toEqual(["Name,State,Tax,Big,Due,Sent at", 2]);
  await expect(takeOut("csv", "columns=cents", app.as({ role: "member" }))).rejects.toThrow("does not have");
  await expect(takeOut("json")).rejects.toThrow("CSV or a workbook");
});

const GROUPED = "_group=client&_totals=cents.sum&_order=label";

test("a grouped list has a row for each group, and a column for each currency", async () => {
  const forPrograms = (format: string) =>
    transfer(app).takeOut("bills", format, "_group=state&_totals=cents.sum");
  expect(JSON.parse(String(await forPrograms("json")))).toEqual([
    {
      value: "OPEN",
      label: "To pay",
      count: 2,
      "cents.sum": { EUR: expect.anything(), JPY: expect.anything() },
    },
    { value: "PAID", label: "Paid", count: 1, "cents.sum": { EUR: expect.anything() } },
  ]);
  expect(parse(await forPrograms("csv"), { bom: true })).toEqual([
    ["value", "label", "count", "cents.sum.EUR", "cents.sum.JPY"],
    ["OPEN", "To pay", "2", "123450", "700"],
    ["PAID", "Paid", "1", "-500", ""],
  ]);
  expect((await readSheet(await forPrograms("xlsx")))[2]).toEqual(["PAID", "Paid", 1, -500, null]);
  expect(await readSheet(await takeOut("xlsx", GROUPED))).toEqual([
    ["Client", "Bills", expect.stringMatching(/^Amount.*\(EUR\)$/), expect.stringMatching(/\(JPY\)$/)],
    ["@Bo", 1, null, 700],
    ["Ada", 2, 1229.5, null],
    ["All", 3, 1229.5, 700],
  ]);
});

test("groups for people say below the table which records they are of", async () => {
  const lines = await linesOf("csv", '_group=client&_order=label&_where={"state":"PAID"}');
  expect(lines.map(([first]) => first)).toEqual(["Client", "Ada", "All", "", "State is Paid"]);
});

test("two groupings give the table of one against the other", async () => {
  const query = GROUPED.replace("client", "client,state");
  expect(await linesOf("csv", `${query}&_figure=count`)).toEqual([
    ["Bills: Client / State", "To pay", "Paid", "All"],
    ["'@Bo", "1", "", "1"],
    ["Ada", "1", "1", "2"],
    ["All", "2", "1", "3"],
  ]);
  expect((await readSheet(await takeOut("xlsx", `${query}&_figure=cents.sum`))).slice(1)).toEqual([
    ["@Bo", "JPY", 700, null, 700],
    ["Ada", "EUR", 1234.5, -5, 1229.5],
    ["All", "EUR", 1234.5, -5, 1229.5],
    ["All", "JPY", 700, null, 700],
  ]);
  const pairs = parse(await transfer(app).takeOut("bills", "csv", "_group=client,state&_order=label"), {
    bom: true,
  });
  expect(pairs.slice(0, 2)).toEqual([
    ["value", "label", "groups.value", "groups.label", "count"],
    ["2", "'@Bo", "OPEN", "To pay", "1"],
  ]);
});

test("without the plugin for groups, a list exports and a grouping is refused", async () => {
  const plugins = [jobsPlugin([]), importExportPlugin()];
  const bare = driver(createCoreAdmin({ schema, resources: [clients], plugins }), db);
  expect(await linesOf("csv", "", bare, "clients")).toHaveLength(3);
  await expect(takeOut("csv", "_group=name", bare, "clients")).rejects.toThrow('no filter "_group"');
});

test("a long list comes in batches, whole and in order", async () => {
  await sql(`INSERT INTO "Client" SELECT n, 'Client ' || n FROM generate_series(3, 2300) n`);
  const rows = await readSheet(await takeOut("xlsx", "", app, "clients"));
  expect(rows.slice(3).map(([name]) => name)).toEqual(
    Array.from({ length: 2298 }, (_, index) => `Client ${index + 3}`),
  );
});
