// Shortens JSON until it fits: first its long texts, then its lists, and last its objects. It stays valid JSON.
import { isObject } from "../../engine/options/check-options";

/** A text, list or object of this `length` is given only up to `end`. */
export interface Cut {
  path: string[];
  end: number;
  length: number;
}

interface Sizes {
  characters: number;
  items: number;
  keys: number;
}

interface Shortened {
  value: unknown;
  cuts: Cut[];
}

/** Lists are cut before texts get shorter than this. */
const SHORT_TEXT = 300;

/** `start` says where the value is in its answer, and how much of its beginning to skip. */
export function cutToFit(
  value: unknown,
  start: { path: string[]; from: number },
  most: number,
  fits: (value: unknown, cuts: Cut[]) => boolean,
): Shortened {
  function attempt(sizes: Sizes): Shortened | undefined {
    const cuts: Cut[] = [];
    const shortened = shorten(value, start.path, start.from, sizes, cuts);
    return fits(shortened, cuts) ? { value: shortened, cuts } : undefined;
  }
  return (
    largest(SHORT_TEXT, most, (characters) => attempt({ characters, items: most, keys: most })) ??
    largest(1, most, (items) => attempt({ characters: SHORT_TEXT, items, keys: most })) ??
    largest(1, most, (keys) => attempt({ characters: SHORT_TEXT, items: 1, keys })) ??
    attempt({ characters: 0, items: 0, keys: 0 }) ?? { value: null, cuts: [] }
  );
}

/** The result for the largest size that has one, by halving. */
function largest<Result>(
  least: number,
  most: number,
  attempt: (size: number) => Result | undefined,
): Result | undefined {
  const whole = attempt(most);
  if (whole) return whole;
  let best = attempt(least);
  let low = least;
  let high = most;
  while (best && high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    const result = attempt(middle);
    if (result) low = middle;
    else high = middle;
    best = result ?? best;
  }
  return best;
}

function shorten(value: unknown, path: string[], from: number, sizes: Sizes, cuts: Cut[]): unknown {
  function slice<Whole extends string | unknown[]>(whole: Whole, size: number): Whole {
    const end = from + size;
    if (end < whole.length) cuts.push({ path, end, length: whole.length });
    return whole.slice(from, end) as Whole;
  }
  const inner = (each: unknown, key: string): unknown => shorten(each, [...path, key], 0, sizes, cuts);
  if (typeof value === "string") {
    const splitsPair = (value.codePointAt(from + sizes.characters - 1) ?? 0) > 0xffff;
    return slice(value, sizes.characters + Number(splitsPair));
  }
  if (Array.isArray(value))
    return slice(value as unknown[], sizes.items).map((item, index) => inner(item, String(from + index)));
  if (!isObject(value)) return value;
  return Object.fromEntries(
    slice(Object.entries(value), sizes.keys).map(([key, each]) => [key, inner(each, key)]),
  );
}
