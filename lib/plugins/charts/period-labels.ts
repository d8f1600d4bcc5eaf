import { formatters } from "../../engine/i18n/format";
import type { Translator } from "../../engine/i18n/translate";
import type { Grouping } from "../groups/types";

/** Short names for an axis, for the periods that start on these days. */
export function periodLabels(t: Translator, period: Grouping["period"], days: string[]): string[] {
  const dates = days.map((day) => new Date(day));
  const isOverAYear = Math.abs(Number(dates.at(-1)) - Number(dates[0])) > 360 * 86_400_000;
  const hasDay = period === "day" || period === "week";
  const format = formatters.getDateTimeFormat(t.language.tag, {
    day: hasDay ? "numeric" : undefined,
    month: period === "year" ? undefined : "short",
    year: hasDay && !isOverAYear ? undefined : "numeric",
    timeZone: "UTC",
  });
  return dates.map((date, index) => (Number.isNaN(Number(date)) ? (days[index] ?? "") : format.format(date)));
}
