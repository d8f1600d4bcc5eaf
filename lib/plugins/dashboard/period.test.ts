import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { expect, test } from "vitest";
import { PRESETS, readPeriod } from "./period";

const read = (query: string, today = "2028-03-30") =>
  readPeriod(new URLSearchParams(query), Temporal.PlainDate.from(today));

test.for([
  ["period=last-7-days", "2028-03-24 2028-03-30", "2028-03-17 2028-03-23"],
  ["period=this-month", "2028-03-01 2028-03-30", "2028-02-01 2028-02-29"],
  ["period=last-month", "2028-02-01 2028-02-29", "2028-01-01 2028-01-31"],
  ["period=this-year", "2028-01-01 2028-03-30", "2027-01-01 2027-03-30"],
  ["period=last-12-months", "2027-04-01 2028-03-30", "2026-04-01 2027-03-30"],
  ["period=last-year", "2027-01-01 2027-12-31", "2026-01-01 2026-12-31"],
  ["from=2027-04-01&to=2027-06-30", "2027-04-01 2027-06-30", "2027-01-01 2027-03-31"],
  ["from=2027-04-10&to=2027-04-01", "2027-04-01 2027-04-10", "2027-03-22 2027-03-31"],
  ["from=2028-03-29&to=", "2028-03-29 2028-03-30", "2028-03-27 2028-03-28"],
])("%s is %s, and is compared with %s", ([query, days, earlier]) => {
  const { from, to, before } = read(query!).period!;
  expect([`${from} ${to}`, `${before.from} ${before.to}`]).toEqual([days, earlier]);
});

test.for([
  "period=constructor",
  "to=2027-01-01",
  "from=2027-02-30",
  "from=0001-01-01",
  "from=2027-01-01&to=x",
])("%s is no period, and the page says so", (query) =>
  expect(read(query)).toEqual({ period: null, notice: expect.anything() }),
);

test("on any day, the period before ends before the period starts", () => {
  const day = fc.nat(3000).map((days) => Temporal.PlainDate.from("2024-01-01").add({ days }).toString());
  const query = fc.oneof(
    fc.constantFrom(...Object.keys(PRESETS)).map((name) => `period=${name}`),
    fc.tuple(day, day).map(([from, to]) => `from=${from}&to=${to}`),
  );
  fc.assert(
    fc.property(query, day, (text, today) => {
      const { from, to, before } = read(text, today).period!;
      const ends = [before.from, before.to, from, to].map(String);
      expect(ends).toEqual(ends.toSorted());
      expect(before.to.equals(from)).toBe(false);
    }),
    { seed: 31, numRuns: 300 },
  );
});
