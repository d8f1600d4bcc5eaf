import type { User } from "staple";

const UNITS = [
  ["year", 365 * 1440],
  ["month", 30 * 1440],
  ["day", 1440],
  ["hour", 60],
] as const;

const formats = new Map<string, Intl.RelativeTimeFormat>();

/** As in "3 hr. ago", which takes half the width of a date and a time. */
export function timeAgo(time: Date, { language = "en" }: User): string {
  const format = formats.get(language) ?? new Intl.RelativeTimeFormat(language, { style: "short" });
  formats.set(language, format);
  const passed = Math.max(0, (Date.now() - time.getTime()) / 60_000);
  const [unit, minutes] = UNITS.find(([, length]) => passed >= length) ?? (["minute", 1] as const);
  return format.format(-Math.floor(passed / minutes), unit);
}
