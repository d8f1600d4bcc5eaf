// A day, week, month or year, known by its first day.
import { Temporal } from "temporal-polyfill";
import { formatters } from "../../engine/i18n/format";
import { languageOf } from "../../engine/i18n/languages";
import { type Message, msg, type Translatable } from "../../engine/i18n/translatable";
import type { User } from "../../engine/user";

export const PERIODS = ["day", "week", "month", "year"] as const;

export type Period = (typeof PERIODS)[number];

export function labelOfGrouping(label: Translatable, period: Period): Message {
  const field = { label };
  return {
    day: msg("{field} (day)", { field }),
    week: msg("{field} (week)", { field }),
    month: msg("{field} (month)", { field }),
    year: msg("{field} (year)", { field }),
  }[period];
}

export function dayAfter(firstDay: string, period: Period): string {
  return Temporal.PlainDate.from(firstDay)
    .add({ [`${period}s`]: 1 })
    .toString();
}

/** Every period from the first of these to the last, or none if that would be more than `most`. */
export function periodsBetween(firstDays: string[], period: Period, most: number): string[] {
  const sorted = firstDays.toSorted();
  const all: string[] = [];
  for (let day = sorted[0]; day && day <= (sorted.at(-1) ?? ""); day = dayAfter(day, period))
    if (all.push(day) > most) return [];
  return all;
}

const FORMATS: Record<Period, Intl.DateTimeFormatOptions> = {
  day: { day: "numeric", month: "short", year: "numeric" },
  week: { day: "numeric", month: "short", year: "numeric" },
  month: { month: "short", year: "numeric" },
  year: { year: "numeric" },
};

const SIX_DAYS_MS = 6 * 86_400_000;

export function labelOfPeriod(firstDay: string, period: Period, user: User): string {
  const format = formatters.getDateTimeFormat(languageOf(user).tag, { ...FORMATS[period], timeZone: "UTC" });
  const start = Date.parse(firstDay);
  return period === "week" ? format.formatRange(start, start + SIX_DAYS_MS) : format.format(start);
}
