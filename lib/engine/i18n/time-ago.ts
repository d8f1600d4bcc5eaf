// Client components import this file too.
import { formatters } from "./format";

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const UNITS = [
  ["year", 365 * DAY],
  ["month", 30 * DAY],
  ["day", DAY],
  ["hour", 60 * MINUTE],
  ["minute", MINUTE],
] as const;

/** Past this, a date says more than a number of days. */
const RECENT_MS = 7 * DAY;

/** A language has only about 130 of these, and a list asks for one in every row. */
const texts = new Map<string, string>();

interface Options {
  longest?: number;
  style?: "short";
}

/** As in "2 hours ago". Null for a time that is more than `longest` ago, or still to come. */
export function timeAgo(
  passed: number,
  languageTag: string,
  { longest = RECENT_MS, style }: Options = {},
): string | null {
  // The browser's clock may be a little behind the server's.
  if (!(passed > -MINUTE && passed < longest)) return null;
  const [unit, length] = UNITS.find(([, each]) => passed >= each) ?? [];
  // "auto" gives "now". It would also give "yesterday" for 47 hours ago, which may be two days back.
  if (!unit || !length)
    return formatters.getRelativeTimeFormat(languageTag, { numeric: "auto" }).format(0, "second");
  const count = Math.floor(passed / length);
  const key = `${languageTag} ${style} ${count} ${unit}`;
  const text =
    texts.get(key) ?? formatters.getRelativeTimeFormat(languageTag, { style }).format(-count, unit);
  texts.set(key, text);
  return text;
}
