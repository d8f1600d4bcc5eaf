// The dates of a condition: an instant, a day, or days that are counted from the user's today.
import { Temporal } from "temporal-polyfill";
import { z } from "zod";
import { firstDayOfWeek } from "../../engine/i18n/languages";
import type { User } from "../../engine/user";

export const UNITS = ["day", "week", "month", "year"] as const;

export type Unit = (typeof UNITS)[number];

export type When =
  | { type: "now" }
  | { type: "instant"; instant: Date }
  | { type: "day"; day: string }
  /** A whole day, week, month or year of the calendar: the last one, this one or the next. */
  | { type: "calendar"; unit: Unit; offset: number }
  /** "last" ends with today and "next" starts with it. "ago" and "ahead" are single days. */
  | { type: "last" | "next" | "ago" | "ahead"; unit: Unit; count: number };

const DAYS = ["yesterday", "today", "tomorrow"];
const OFFSETS = ["last", "this", "next"];
const CALENDAR = /^(last|this|next) (week|month|year)$/;
const COUNTED = /^(?:(last|next|in) )?([1-9]\d{0,2}) (day|week|month|year)s?( ago)?$/;

const day = z.iso.date();
const instant = z.iso.datetime({ offset: true });

export function readWhen(text: string): When | undefined {
  if (/^\d{4}-/.test(text)) {
    if (text < "0002" || text >= "9999") return undefined;
    if (day.safeParse(text).success) return { type: "day", day: text };
    return instant.safeParse(text).success ? { type: "instant", instant: new Date(text) } : undefined;
  }
  // A date's filter writes "last-7-days".
  const words = text.toLowerCase().replace(/(?<=\w)-/g, " ");
  if (words === "now") return { type: "now" };
  if (DAYS.includes(words)) return { type: "calendar", unit: "day", offset: DAYS.indexOf(words) - 1 };
  const [, which = "", whole] = CALENDAR.exec(words) ?? [];
  if (whole) return { type: "calendar", unit: whole as Unit, offset: OFFSETS.indexOf(which) - 1 };
  const [, side, count, unit, ago] = COUNTED.exec(words) ?? [];
  if (!unit || Boolean(side) === Boolean(ago)) return undefined;
  const type = side === "last" || side === "next" ? side : ago ? "ago" : "ahead";
  return { type, unit: unit as Unit, count: Number(count) };
}

export function writeWhen(when: When): string {
  if (when.type === "now") return "now";
  if (when.type === "instant") return when.instant.toISOString();
  if (when.type === "day") return when.day;
  if (when.type === "calendar")
    return when.unit === "day" ? String(DAYS[when.offset + 1]) : `${OFFSETS[when.offset + 1]} ${when.unit}`;
  const amount = `${when.count} ${when.unit}${when.count === 1 ? "" : "s"}`;
  return when.type === "ago" ? `${amount} ago` : `${when.type === "ahead" ? "in" : when.type} ${amount}`;
}

/** Its first day, and the day after its last. */
export function daysOf(
  when: Exclude<When, { type: "instant" }>,
  user: User,
): [first: Temporal.PlainDate, end: Temporal.PlainDate] {
  const single = (date: Temporal.PlainDate): ReturnType<typeof daysOf> => [date, date.add({ days: 1 })];
  if (when.type === "day") return single(Temporal.PlainDate.from(when.day));
  const today = Temporal.Now.plainDateISO(user.timeZone);
  if (when.type === "now") return single(today);
  const moved = (date: Temporal.PlainDate, count: number): Temporal.PlainDate =>
    date.add({ [`${when.unit}s`]: count });
  if (when.type === "calendar") {
    const dayOfWeek = ((today.dayOfWeek - firstDayOfWeek(user) + 7) % 7) + 1;
    const passed = { day: 1, week: dayOfWeek, month: today.day, year: today.dayOfYear }[when.unit] - 1;
    const start = today.subtract({ days: passed });
    return [moved(start, when.offset), moved(start, when.offset + 1)];
  }
  if (when.type === "last") return [moved(today, -when.count).add({ days: 1 }), today.add({ days: 1 })];
  if (when.type === "next") return [today, moved(today, when.count)];
  return single(moved(today, when.type === "ago" ? -when.count : when.count));
}
