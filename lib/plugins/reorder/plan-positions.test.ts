import fc from "fast-check";
import { expect, test } from "vitest";
import { type Neighbour, planPositions } from "./plan-positions";

const MOST = 2 ** 31 - 1;

/** `rows` are in order, and the moved row goes to the index `at`. */
function plan(rows: Neighbour[], at: number, { least = 0, most = MOST, taken = [] as number[] } = {}) {
  const before = { rows: rows.slice(0, at).reverse(), isWhole: true };
  const made = planPositions(before, { rows: rows.slice(at), isWhole: true }, { least, most, taken });
  if (!made) return null;
  const start = at - made.before;
  const old = rows.map(({ position }) => position).toSpliced(at, 0, null);
  return {
    start,
    count: made.positions.length,
    all: old.toSpliced(start, made.positions.length, ...made.positions),
  };
}

const rowsAt = (...positions: (number | null)[]) => positions.map((position) => ({ position }));

test.for([
  ["a gap", [10, 20], 1, [10, 15, 20]],
  ["the end", [0, 1], 2, [0, 1, 2]],
  ["the place that the row has left", [0, 1, 2, 4, 5, 6], 1, [0, 1, 2, 3, 4, 5, 6]],
  ["ties", [0, 0, 0], 1, [0, 1, 2, 3]],
  ["rows without a position", [5, null, null, null], 3, [5, 6, 7, 8, null]],
] as const)("room is found in %s", ([, positions, at, expected]) => {
  expect(plan(rowsAt(...positions), at)?.all).toEqual(expected);
});

test("there is no room between two rows that may not change, nor past rows that were not read", () => {
  expect(
    plan(
      [1, 2].map((position) => ({ position, isFixed: true })),
      1,
    ),
  ).toBeNull();
  const side = (position: number) => ({ rows: rowsAt(position), isWhole: false });
  expect(planPositions(side(1), side(2), { least: 0, most: MOST, taken: [] })).toBeNull();
});

test("a plan keeps the order, the limits and the fixed rows, and no shorter one exists", () => {
  const row = fc.record({
    position: fc.option(fc.integer({ min: 0, max: 12 }), { freq: 8 }),
    isFixed: fc.integer({ max: 5, min: 0 }).map((one) => one === 5),
  });
  const given = fc.tuple(
    fc.array(row, { maxLength: 9 }),
    fc.nat(),
    fc.uniqueArray(fc.nat(14), { maxLength: 4 }),
    fc.constantFrom(0, -5),
  );
  fc.assert(
    fc.property(given, ([unsorted, place, others, least]) => {
      const rows = unsorted.toSorted((one, other) => (one.position ?? 99) - (other.position ?? 99));
      const at = place % (rows.length + 1);
      const taken = others
        .filter((each) => !rows.some(({ position }) => position === each))
        .sort((a, b) => a - b);
      const free = Array.from({ length: 15 - least }, (_, index) => least + index).filter(
        (each) => !taken.includes(each),
      );
      const bounds = (start: number, count: number) => [
        start === 0 ? -Infinity : (rows[start - 1]!.position ?? Infinity),
        rows[start + count - 1]?.position ?? Infinity,
      ];
      const fits = (start: number, count: number) => {
        const [low, high] = bounds(start, count);
        const isOpen = rows.slice(start, start + count - 1).every(({ isFixed }) => !isFixed);
        return isOpen && free.filter((each) => each > low! && each < high!).length >= count;
      };
      const counts = [...Array(at + 1).keys()].flatMap((start) =>
        [...Array(rows.length - at + 1).keys()]
          .map((after) => at - start + 1 + after)
          .filter((count) => fits(start, count)),
      );
      const made = plan(rows, at, { least, most: 14, taken });
      expect(made?.count ?? Infinity).toBe(Math.min(...counts));
      if (!made) return;
      const written = made.all.slice(made.start, made.start + made.count) as number[];
      const [low, high] = bounds(made.start, made.count);
      const line = [low!, ...written, high!];
      expect(line.every((each, index) => index === 0 || each > line[index - 1]!)).toBe(true);
      expect(free).toEqual(expect.arrayContaining(written));
      expect(fits(made.start, made.count)).toBe(true);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
