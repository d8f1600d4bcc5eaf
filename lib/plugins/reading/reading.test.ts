import { expect, test } from "vitest";
import { z } from "zod";
import { driver } from "../../../test/support/engine";
import { openOtherApplication } from "../../../test/support/other-application";
import { createAdmin, json, liveField, plainField, readRecords, resource } from "../../engine";
import { fieldsOf } from "../../engine/forms/view-fields";
import { viewFigures } from "./figures";
import { viewForReading } from "./view-for-reading";

const MODELS = `
enum Stage {
  LEAD
  CLIENT
}
model Firm {
  id      Int     @id @default(autoincrement())
  name    String
  stage   Stage
  reason  String?
  revenue Int
  pin     String?
  extra   Json?
  deals   Deal[]
  sites   Site[]
}
model Deal {
  id     Int  @id @default(autoincrement())
  firmId Int
  firm   Firm @relation(fields: [firmId], references: [id])
}
model Site {
  id     Int    @id @default(autoincrement())
  city   String
  firmId Int
  firm   Firm   @relation(fields: [firmId], references: [id])
}
`;
const { db, sql, schema } = await openOtherApplication("reading", MODELS);
await sql(`INSERT INTO "Firm" (name, stage, reason, revenue, pin) VALUES ('Acme', 'CLIENT', 'Stale', 12000, '4711');
  INSERT INTO "Deal" ("firmId") VALUES (1), (1); INSERT INTO "Site" (city, "firmId") VALUES ('Eastmere', 1)`);
const declare = resource as any;

const firms = declare("Firm", {
  fields: { stage: { tones: { CLIENT: "success" } }, pin: { secret: true } },
  reading: {
    figures: [
      "stage",
      "revenue",
      { count: "deals" },
      { label: "Read", value: ({ context }: any) => readRecords(context, "Deal" as never).count() },
      { label: "Doubled", value: ({ record }: any) => (record.revenue ? record.revenue * 2 : null) },
    ],
  },
  form: (section: any) => ({
    firm: section.own(["name", "stage", "reason", "revenue", "pin", plainField("why", "text")], {
      fields: { reason: { showWhen: { stage: ["LEAD"] } } },
    }),
    sites: section.rows("sites", ["city"], { spare: 2 }),
  }),
  access: { clerk: { read: true, update: true, hidden: ["revenue"] } },
});
const sites = declare("Site", { pages: false, access: { clerk: { read: true } } });
const app = driver(createAdmin({ schema, roles: { clerk: "Clerk" }, resources: [firms, sites] }), db);
const clerk = app.as({ role: "clerk" });

const read = ({ context, resource }: typeof app) => viewForReading(context, resource("firms"), "1");
const figures = ({ context, resource }: typeof app) => viewFigures(context, resource("firms"), "1");

test("the page has the values that count, and no input, spare row or secret", async () => {
  const { sections } = await read(app);
  expect(fieldsOf(sections).map(({ text, seen }) => seen ?? text)).toEqual([
    "Acme",
    "Client",
    "12000",
    "",
    "Eastmere",
  ]);
  expect(sections[1]).toMatchObject({ button: undefined, rows: { mayAdd: false } });
});

test("a card can be edited by those who could change it in the form", async () => {
  expect((await read(app)).sections.map(({ mayEdit }) => mayEdit)).toEqual([true, true]);
  expect((await read(clerk)).sections.map(({ mayEdit }) => mayEdit)).toEqual([true, false]);
});

test("key figures are columns and functions", async () => {
  expect(await figures(app)).toEqual([
    { label: "Stage", text: "Client", tone: "success" },
    { label: "Revenue", text: "12000" },
    { label: "Deals", text: "2" },
    { label: "Read", text: "2" },
    { label: "Doubled", text: "24,000" },
  ]);
});

test("a role gets no value and no figure from what it may not read", async () => {
  expect((await figures(clerk)).map(({ label }) => label)).toEqual(["Stage"]);
  expect(JSON.stringify(await read(clerk))).not.toMatch(/12000|revenue/);
});

test("it shows what live computes and what a Json column holds, and leaves out what live hides", async () => {
  await sql(`UPDATE "Firm" SET extra = '{"motto": "Onward", "hours": [{"day": "Monday"}]}'`);
  const extra = z.object({ motto: z.string(), hours: z.array(z.object({ day: z.string() })) });
  const declared = declare("Firm", {
    reading: true,
    fields: { extra: { kind: json(extra) } },
    form: (section: any) => ({
      firm: section.own(["revenue", liveField("tax", "integer"), "name"]),
      extra: section.json("extra"),
      sites: section.rows("sites", ["city"]),
    }),
    live({ sections, compute, hide }: any) {
      compute(sections.firm, "tax", sections.firm.revenue / 100);
      hide(sections.firm, "name");
      hide("sites");
    },
  });
  const { sections } = await read(driver(createAdmin({ schema, resources: [declared] }), db));
  const shown = fieldsOf(sections.filter(({ dormant }) => !dormant));
  expect(shown.map(({ text, seen }) => seen ?? text)).toEqual(["12000", "120", "Onward", "Monday"]);
});

test("a wrong figure is refused at the start", () => {
  const resources = [declare("Firm", { reading: { figures: ["turnover"] } })];
  expect(() => createAdmin({ schema, resources })).toThrow(/reading.*turnover/);
});
