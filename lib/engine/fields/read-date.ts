import * as german from "chrono-node/de";
import * as english from "chrono-node/en";
import { Temporal } from "temporal-polyfill";
import type { Locale } from "../context";
import { Unreadable } from "./kind";

const YEAR_FIRST = /^(\d{4})([-/.])(\d{1,2})\2(\d{1,2})$/;
const YEAR_LAST = /^(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d+)$/;
const LONGEST_DATE = 60;

/** Reads a day as people type it: ISO, digits in the user's order, or English or German words. */
export function readDate(text: string, locale: Locale, now = Temporal.Now.instant()): Temporal.PlainDate {
  const [year, month, day] = inDigits(text, locale) ?? inWords(text, locale, now) ?? unknownSpelling(text);
  const isReal =
    year >= 1 &&
    year <= 9999 &&
    month >= 1 &&
    month <= 12 &&
    day >= 1 &&
    day <= new Temporal.PlainYearMonth(year, month).daysInMonth;
  if (!isReal) throw new Unreadable(`There is no such day as ${text}.`);
  return new Temporal.PlainDate(year, month, day);
}

type Parts = [year: number, month: number, day: number];

function inDigits(text: string, { dateOrder }: Locale): Parts | undefined {
  const iso = YEAR_FIRST.exec(text);
  if (iso) return [Number(iso[1]), Number(iso[3]), Number(iso[4])];

  const match = YEAR_LAST.exec(text);
  if (!match) return undefined;
  if (match[4]?.length !== 4) throw new Unreadable("Write the year with four digits.");
  const [first, second, year] = [Number(match[1]), Number(match[3]), Number(match[4])];
  // Dots always mean day first. Otherwise a number above 12 settles it, and then the user's order.
  const dayFirst = match[2] === "." || first > 12 || (second <= 12 && dateOrder === "DMY");
  return dayFirst ? [year, second, first] : [year, first, second];
}

function inWords(text: string, { timeZone }: Locale, now: Temporal.Instant): Parts | undefined {
  if (text.length > LONGEST_DATE || /\d[/.-]\d/.test(text)) return undefined;
  // chrono counts in the server's zone, so it is given noon there on the user's day.
  const today = now.toZonedDateTimeISO(timeZone);
  const noon = new Date(today.year, today.month - 1, today.day, 12);
  for (const language of [english, german]) {
    // "Friday" means the coming one, but "8 January" is in this year unless that is said.
    const [found] = language.parse(text, noon, { forwardDate: /^\p{L}+$/u.test(text) });
    // A partial match would read "31 February" as some day in February.
    if (found?.text !== text || found.end) continue;
    const { start } = found;
    if (!start.isCertain("day") && !start.isCertain("weekday")) continue;
    const isYearless = /\d/.test(text) && !start.isCertain("year");
    return [
      isYearless ? today.year : Number(start.get("year")),
      Number(start.get("month")),
      Number(start.get("day")),
    ];
  }
  return undefined;
}

function unknownSpelling(text: string): never {
  throw new Unreadable(
    /\b(29|3\d)(st|nd|rd|th)?\b/.test(text) && text.length <= LONGEST_DATE
      ? `There is no such day as ${text}. Enter a date like 2027-01-08 or 8 January 2027.`
      : "Enter a date like 2027-01-08, 8 January 2027 or tomorrow.",
  );
}
