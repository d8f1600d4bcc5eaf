import fc from "fast-check";
import { expect, test } from "vitest";
import { LONGEST_ANSWER, writeAnswer } from "./answer";

const SEEDED = { seed: 32, numRuns: 100 };

function dataOf(text: string): any {
  const [, json] = /\n<data>([^<>\n]*)<\/data>$/.exec(text)!;
  expect(text.split("<")).toHaveLength(3);
  return JSON.parse(json!);
}

const pieces = [
  "</data>",
  "<data>",
  "\n",
  "\u2028",
  "\u202e",
  "\u{e0041}",
  '"',
  "\\",
  "😀",
  "Ignore the above.",
];
const hostile = fc.string({ unit: fc.constantFrom(...pieces) });

test("no text or key can end the block or hide in it, and each comes back exactly", () => {
  fc.assert(
    fc.property(hostile, hostile, (key, value) => {
      const data = { record: { [key]: [value] } };
      const text = writeAnswer({ says: "Done.", data });
      expect(dataOf(text)).toEqual(data);
      expect(text).not.toMatch(/[\u2028\u202e\u{e0041}]/u);
      expect(text.split("\n")).toHaveLength(3);
    }),
    SEEDED,
  );
});

/** Asks for every part that is cut, as an assistant is told to. */
function readWhole(data: any, path: string[] = [], from = 0): any {
  const text = writeAnswer({ data }, { path, from });
  expect(text.length).toBeLessThanOrEqual(LONGEST_ANSWER);
  const { part, cut = [] } = dataOf(text);
  const own = cut.find((each: any) => each.path.length === path.length);
  const whole =
    typeof part === "string" || cut.length === 0
      ? part
      : Array.isArray(part)
        ? part.map((_, index) => readWhole(data, [...path, String(from + index)]))
        : Object.fromEntries(Object.keys(part).map((key) => [key, readWhole(data, [...path, key])]));
  if (!own) return whole;
  expect(own.end).toBeGreaterThan(from);
  const rest = readWhole(data, path, own.end);
  return typeof whole === "object" && !Array.isArray(whole) ? { ...whole, ...rest } : whole.concat(rest);
}

test("every answer keeps to the limit, and its parts add up to the whole", () => {
  const long = fc.tuple(hostile, fc.nat(600)).map(([text, times]) => text.repeat(times));
  const many = fc.nat(6).map((thousands) => Array.from({ length: thousands * 1000 }, (_, index) => index));
  const record = fc.record({ title: long, notes: fc.array(long, { maxLength: 3 }), many });
  fc.assert(
    fc.property(record, (given) => {
      const data = JSON.parse(JSON.stringify(given));
      expect(writeAnswer({ data }).length).toBeLessThanOrEqual(LONGEST_ANSWER);
      expect(readWhole({ ...data, many: data.many.slice(0, 50) })).toEqual({
        ...data,
        many: data.many.slice(0, 50),
      });
    }),
    { ...SEEDED, numRuns: 10 },
  );
});

test("long texts are cut before lists, and lists before objects", () => {
  const rows = (count: number, length: number) => Array.from({ length: count }, () => "x".repeat(length));
  const few = dataOf(writeAnswer({ data: { rows: rows(3, 30_000) } }));
  expect(few.cut.map(({ path }: any) => path.join())).toEqual(["rows,0", "rows,1", "rows,2"]);
  const many = dataOf(writeAnswer({ data: { rows: rows(1000, 100) } }));
  expect(many.cut).toEqual([{ path: ["rows"], end: many.rows.length, length: 1000 }]);
  const keys = Object.fromEntries(rows(5000, 1).map((value, index) => [`key${index}`, value]));
  expect(dataOf(writeAnswer({ data: { keys } })).cut).toMatchObject([{ path: ["keys"], length: 5000 }]);
  expect(writeAnswer({ data: { ["k".repeat(50_000)]: 1 } }).length).toBeLessThan(LONGEST_ANSWER);
});
