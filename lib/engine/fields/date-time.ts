import { Temporal } from "temporal-polyfill";
import type { Locale } from "../context";
import { formatDate } from "./date-formats";
import { type FieldKind, readingWith, Unreadable } from "./kind";
import { readDate } from "./read-date";

const TIME_AT_END =
  /(?:(?<=\d)T|,? (?:at |um )?)(\d{1,2})(?=:| ?[ap]m)(?::(\d{2})(?::(\d{2})(?:\.(\d{1,3}))?)?)? ?([ap]m)? ?(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)?$/i;

export function dateTimeKind(): FieldKind<Date> {
  return {
    input: "date-time",
    schema: (locale) => readingWith((text) => readMoment(text, locale)),
    format: formatMoment,
    display: (value, locale) => formatDate(value, "moment", locale),
    reading: (value, locale) => formatDate(value, "momentInFull", locale),
  };
}

function readMoment(text: string, locale: Locale): Date {
  if (text.toLowerCase() === "now") return new Date();
  const exact = readUtc(text, locale);
  if (exact) return exact;
  const match = TIME_AT_END.exec(text);
  if (!match) return new Date(readDate(text, locale).toZonedDateTime(locale.timeZone).epochMilliseconds);

  const clock = readDate(text.slice(0, match.index), locale).toPlainDateTime(readTime(match));
  const [earlier, later] = instantsOf(clock, match[6]?.toUpperCase().replace("Z", "UTC") ?? locale.timeZone);
  if (!earlier.toPlainDateTime().equals(clock)) {
    throw new Unreadable(`The clocks in ${locale.timeZone} skip this time. Enter an earlier or later one.`);
  }
  if (!earlier.equals(later)) {
    throw new Unreadable(
      `The clocks in ${locale.timeZone} show this time twice. ` +
        `Add ${earlier.offset} for the first or ${later.offset} for the second.`,
    );
  }
  return new Date(earlier.epochMilliseconds);
}

/** What exports and most programs write needs no calendar, which is slow for a file of them. */
function readUtc(text: string, { timeZone }: Locale): Date | undefined {
  const [, day, time = "", zone] =
    /^([1-9]\d{3}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d(?:\.\d{3})?)(Z)?$/.exec(text) ?? [];
  const moment = day && (zone ?? timeZone === "UTC") ? new Date(`${day}T${time}Z`) : undefined;
  // JavaScript takes 30 February for a day in March.
  return (moment?.toJSON() as string | null | undefined)?.startsWith(`${day}T${time}`) ? moment : undefined;
}

function readTime([
  ,
  hours,
  minutes = "0",
  seconds = "0",
  fraction = "",
  half,
]: RegExpExecArray): Temporal.PlainTime {
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) {
    throw new Unreadable("Enter a time from 00:00 to 23:59.");
  }
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "pm" ? 12 : 0) : Number(hours);
  return new Temporal.PlainTime(hour, Number(minutes), Number(seconds), Number(fraction.padEnd(3, "0")));
}

/** The two differ only around a change of the clocks. */
function instantsOf(
  clock: Temporal.PlainDateTime,
  zone: string,
): [Temporal.ZonedDateTime, Temporal.ZonedDateTime] {
  return [
    clock.toZonedDateTime(zone, { disambiguation: "earlier" }),
    clock.toZonedDateTime(zone, { disambiguation: "later" }),
  ];
}

function formatMoment(value: Date, { timeZone }: Locale): string {
  const zoned = Temporal.Instant.fromEpochMilliseconds(value.getTime()).toZonedDateTimeISO(timeZone);
  const clock = zoned.toPlainDateTime();
  const [earlier, later] = instantsOf(clock, timeZone);
  const text = clock.toString().replace("T", " ").replace(/:00$/, "");
  return earlier.equals(later) ? text : `${text} ${zoned.offset}`;
}
