import fc from "fast-check";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import sharp from "sharp";
import { expect, test } from "vitest";
import { driver, testUser } from "../../../test/support/engine";
import { openOtherApplication } from "../../../test/support/other-application";
import { createAdmin, resource } from "../../engine";
import { translator } from "../../engine/i18n/translate";
import { money, tags } from "../field-kinds";
import { loadGroups } from "../groups";
import { ticksFor } from "./axis";
import type { Chart } from "./chart";
import { chartOfGroups } from "./chart-of-groups";
import { ChartFigure } from "./components/chart-figure";
import { layOut } from "./lay-out";
import { drawPicture } from "./picture";
import { textWidth } from "./text-width";

const MARKUP = `</text><script>alert("&")</script>\u0001`;

const { db, sql, schema } = await openOtherApplication(
  "charts",
  `model Sale {
    id       Int       @id @default(autoincrement())
    name     String
    shop     String
    amount   Decimal   @db.Decimal(10, 2)
    currency String
    labels   String[]
    soldOn   DateTime? @db.Date
  }`,
);
await sql(`INSERT INTO "Sale" (name, shop, amount, currency, labels, "soldOn") VALUES
    ('jug', 'north', 10, 'EUR', '{a,b}', '2026-01-10'),
    ('jug', 'south', -4, 'EUR', '{a}', '2026-01-20'),
    ('mug', 'north', 700, 'JPY', '{}', '2026-01-20'),
    ('jug', 'north', 30, 'EUR', '{b}', '2026-03-05'),
    ('${MARKUP}', 'south', 1, 'EUR', '{}', NULL);
  INSERT INTO "Sale" (name, shop, amount, currency, "soldOn")
    SELECT 'item ' || n, 'web', n, 'EUR', '2026-01-01' FROM generate_series(1, 40) n`);
const sales = (resource as any)("Sale", {
  fields: { amount: { kind: money({ currencyColumn: "currency" }) }, labels: { kind: tags() } },
  list: { filters: ["shop"] },
  access: { clerk: { read: true, hidden: ["amount"] } },
});
const app = driver(createAdmin({ schema, roles: { clerk: "Clerk" }, resources: [sales] }), db, testUser);
const t = translator(testUser);
const IN_SHOPS = '_where={"shop":{"not":"web"}}';

async function chartOf(query: string, kind: Chart["kind"]): Promise<Chart> {
  return chartOfGroups(t, await loadGroups(app.context, app.resource("sales"), new URLSearchParams(query)), {
    kind,
  });
}
const values = ({ panels }: Chart, at = 0) =>
  panels[at]!.points.map((line) => line.map((point) => point && point.value));
const picture = (query: string, user = app) =>
  drawPicture(user.context, app.resource("sales"), new URLSearchParams(query));

test("time runs along the axis, each currency has its own, and every bar leads to its records", async () => {
  const chart = await chartOf(`${IN_SHOPS}&_group=shop,soldOn.month&_totals=amount.sum`, "stacked");
  expect(chart).toMatchObject({
    kind: "stacked",
    series: ["north", "south"],
    categories: [{ short: "Jan 2026" }, { short: "Feb 2026" }, { short: "Mar 2026" }],
    panels: [{ currency: "EUR" }, { currency: "JPY" }],
    notes: ["Records without this date are not in the chart."],
  });
  expect([values(chart), values(chart, 1)]).toEqual([
    [
      [10, null, 30],
      [-4, null, null],
    ],
    [
      [700, null, null],
      [null, null, null],
    ],
  ]);
  expect((await app.list("sales", chart.panels[0]!.points[1]![0]!.href)).rows.map(([key]) => key)).toEqual([
    "2",
  ]);
});

test.for([
  "_group=shop,name&_totals=amount.avg",
  "_group=shop,name&_totals=amount.median",
  "_group=shop,labels",
])("%s is never stacked", async (query) => {
  expect(await chartOf(`${IN_SHOPS}&${query}`, "stacked")).toMatchObject({
    kind: "bars",
    notes: [expect.stringMatching(/side by side/)],
  });
});

test("a month without records sums to zero, and is a gap in a line of averages", async () => {
  const byMonth = `${IN_SHOPS}&_group=soldOn.month&_totals=amount`;
  expect(values(await chartOf(`${byMonth}.sum`, "lines"))).toEqual([[6, 0, 30]]);
  const averages = await chartOf(`${byMonth}.avg`, "lines");
  expect(values(averages)).toEqual([[3, null, 30]]);
  expect(renderToStaticMarkup(createElement(ChartFigure, { t, chart: averages, height: 200 }))).toMatch(
    /d="M[\d. ]+M[\d. ]+"/,
  );
});

test("of many series a stack loses no record, and other charts say what they leave out", async () => {
  const stacked = await chartOf("shop=web&_group=shop,name&_totals=amount.sum", "stacked");
  expect(stacked.series.slice(-2)).toEqual(["item 34", "All others"]);
  expect(
    values(stacked)
      .flat()
      .reduce((sum, value) => sum! + value!),
  ).toBe(820);
  expect((await chartOf("shop=web&_group=shop,name", "lines")).notes).toEqual([
    "The chart shows the 8 largest series.",
  ]);
  expect((await chartOf("shop=web&_group=name", "bars")).notes).toEqual([
    "The chart shows only some of the groups.",
  ]);
});

test("a picture stands by itself, names its conditions, and keeps users' text as text", async () => {
  const { svg, fileName } = await picture(
    `shop=south&_where={"amount":{"lt":5}}&_group=shop,name&_chart=stacked`,
  );
  expect(fileName).toBe("Sales by shop and name.svg");
  expect(svg).toMatch(/>2 sales · Shop: “south” · Amount is less than/);
  expect(svg).toContain("&#60;/text&#62;&#60;script&#62;");
  expect(svg).not.toMatch(/<script|<style|href=|class|currentColor|\d%/);
  // Its parser refuses XML that is not well formed.
  expect(await sharp(Buffer.from(svg)).metadata()).toMatchObject({ width: 960, height: expect.any(Number) });
});

test("there is no picture of a URL that cannot be applied whole", async () => {
  await expect(picture("_group=shop&_totals=amount.sum", app.as({ role: "clerk" }))).rejects.toThrow(
    /no total/,
  );
  await expect(picture("_group=shop&_chart=pie")).rejects.toThrow(/kind of chart/);
});

test.for([
  ["count", [3], [0, 1, 2, 3]],
  ["count", [0], [0, 1]],
  ["number", [0.26], [0, 0.1, 0.2, 0.3]],
  ["money", [-120, 870], [-200, 0, 200, 400, 600, 800, 1000]],
  ["duration", [50 * 60], [0, 600, 1200, 1800, 2400, 3000]],
  ["duration", [20 * 3600], [0, 6, 12, 18, 24].map((hours) => hours * 3600)],
  ["duration", [2.2 * 86_400], [0, 1, 2, 3].map((days) => days * 86_400)],
  ["duration", [17 * 86_400], [0, 5, 10, 15, 20].map((days) => days * 86_400)],
] as any[])("an axis of the type %s for %j has the steps %j", ([type, given, steps]) => {
  expect(ticksFor(given, { type, format: String }).map(({ value }) => value)).toEqual(steps);
});

test("no two steps read the same in a format that rounds", () => {
  expect(
    ticksFor([2], { type: "money", format: (value) => value.toFixed() }).map(({ text }) => text),
  ).toEqual(["0", "1", "2"]);
});

test("whatever the figures, all is drawn inside the plot, and no labels touch", () => {
  const point = fc.option(
    fc
      .tuple(fc.integer({ min: -999, max: 999 }), fc.integer({ min: -6, max: 12 }))
      .map(([digits, power]) => digits * 10 ** power),
  );
  const charts = fc.integer({ min: 1, max: 30 }).chain((length) =>
    fc.record({
      kind: fc.constantFrom("bars", "stacked", "lines"),
      isTime: fc.boolean(),
      names: fc.array(fc.string({ maxLength: 14 }), { minLength: length, maxLength: length }),
      lines: fc.array(fc.array(point, { minLength: length, maxLength: length }), {
        minLength: 1,
        maxLength: 4,
      }),
    }),
  );
  fc.assert(
    fc.property(charts, fc.integer({ min: 220, max: 1000 }), ({ names, lines, ...rest }, width) => {
      const panel = {
        points: lines.map((line) =>
          line.map((value) => (value === null ? null : { value, text: String(value) })),
        ),
      };
      const categories = names.map((label) => ({ label, short: label }));
      const chart = { ...rest, categories, figure: { type: "number", format: String } } as any;
      const { marks, labels, height } = layOut(chart, panel, 200);
      expect(marks).toHaveLength(lines.flat().filter((value) => value !== null).length);
      const isInside = ({ x, y, size = { width: 0, height: 0 } }: any) =>
        x >= -0.004 && x + size.width <= 1.004 && y >= 0 && y + size.height <= height;
      expect(marks.filter((mark) => !isInside(mark))).toEqual([]);
      const shown = labels.filter((label) => !label.isValue && label.fits(width));
      const touches = ({ x, text }: any, at: number) =>
        at > 0 && (x - shown[at - 1]!.x) * width < (textWidth(text) + textWidth(shown[at - 1]!.text)) / 2;
      expect(shown.filter(touches)).toEqual([]);
    }),
    { seed: 31, numRuns: 200 },
  );
});
