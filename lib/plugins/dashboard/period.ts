// The days that a dashboard's URL asks for, and the days before them that it compares with.
import { Temporal } from "temporal-polyfill";
import { z } from "zod";
import { formatters } from "../../engine/i18n/format";
import { type Message, msg } from "../../engine/i18n/translatable";
import type { Translator } from "../../engine/i18n/translate";
import { named } from "../../engine/model/lookup";

type Day = Temporal.PlainDate;

/** Both ends are included. */
export interface Days {
  from: Day;
  to: Day;
}

export interface Period extends Days {
  before: Days;
  preset?: string;
}

interface Preset {
  label: Message;
  days(today: Day): Days;
  /** For one that has not ended: it is compared with the same days, this many months earlier. */
  months?: number;
}

const lastDays = (count: number) => (today: Day) => ({
  from: today.subtract({ days: count - 1 }),
  to: today,
});
const startOfMonth = (day: Day): Day => day.with({ day: 1 });
const startOfYear = (day: Day): Day => day.with({ month: 1, day: 1 });
const dayBefore = (day: Day): Day => day.subtract({ days: 1 });

export const PRESETS: Record<string, Preset> = {
  today: { label: msg("Today"), days: lastDays(1) },
  "last-7-days": { label: msg("Last 7 days"), days: lastDays(7) },
  "last-30-days": { label: msg("Last 30 days"), days: lastDays(30) },
  "last-90-days": { label: msg("Last 90 days"), days: lastDays(90) },
  "this-month": { label: msg("This month"), days: (to) => ({ from: startOfMonth(to), to }), months: 1 },
  "last-month": {
    label: msg("Last month"),
    days: (today) => ({
      from: startOfMonth(today).subtract({ months: 1 }),
      to: dayBefore(startOfMonth(today)),
    }),
    months: 1,
  },
  "last-12-months": {
    label: msg("Last 12 months"),
    days: (to) => ({ from: startOfMonth(to).subtract({ months: 11 }), to }),
    months: 12,
  },
  "this-year": { label: msg("This year"), days: (to) => ({ from: startOfYear(to), to }), months: 12 },
  "last-year": {
    label: msg("Last year"),
    days: (today) => ({ from: startOfYear(today).subtract({ years: 1 }), to: dayBefore(startOfYear(today)) }),
    months: 12,
  },
};

/** So that the period before it still has a year that the database takes. */
export const [FIRST_DAY, LAST_DAY] = ["1900-01-01", "2999-12-31"];
const day = z.iso.date().refine((text) => text >= FIRST_DAY && text <= LAST_DAY);

/** From `period`, or else from `from` and `to`. Without `to` it ends today. */
export function readPeriod(query: URLSearchParams, today: Day): { period: Period | null; notice?: Message } {
  const name = query.get("period") ?? "";
  const preset = named(PRESETS, name);
  if (preset) {
    const days = preset.days(today);
    return { period: { ...days, before: daysBefore(days, preset.months), preset: name } };
  }
  if (!name && !query.get("from") && !query.get("to")) return { period: null };
  const ends = [query.get("from"), query.get("to") || today.toString()];
  const [from, to] = ends
    .flatMap((text) => day.safeParse(text).data ?? [])
    .sort()
    .map((text) => Temporal.PlainDate.from(text));
  if (!from || !to)
    return { period: null, notice: msg("Choose a period, or give its first day and its last.") };
  const isWholeMonths = from.day === 1 && isEndOfMonth(to);
  const months = isWholeMonths ? (to.year - from.year) * 12 + to.month - from.month + 1 : undefined;
  return { period: { from, to, before: daysBefore({ from, to }, months) } };
}

function isEndOfMonth({ day, daysInMonth }: Day): boolean {
  return day === daysInMonth;
}

function daysBefore({ from, to }: Days, months?: number): Days {
  if (!months) return { from: dayBefore(from).subtract(from.until(to)), to: dayBefore(from) };
  const end = to.subtract({ months });
  return { from: from.subtract({ months }), to: isEndOfMonth(to) ? end.with({ day: end.daysInMonth }) : end };
}

export function daysInWords(t: Translator, { from, to }: Days): string {
  return formatters
    .getDateTimeFormat(t.language.tag, { day: "numeric", month: "short", year: "numeric", timeZone: "UTC" })
    .formatRange(new Date(from.toString()), new Date(to.toString()));
}
