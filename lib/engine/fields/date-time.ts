import { Temporal } from "temporal-polyfill";
import { inEveryLanguage } from "../i18n/spellings";
import { msg } from "../i18n/translatable";
import type { Locale } from "../user";
import { formatDate } from "./date-formats";
import { type FieldKind, readingWith, Unreadable } from "./kind";
import { readDate } from "./read-date";
import { splitTimestamp } from "./timestamp";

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
  if (inEveryLanguage(msg("now|typed for the present moment")).includes(text.toLowerCase()))
    return new Date();
  const exact = readUtc(text, locale);
  if (exact) return exact;
  const { day, time, zone = locale.timeZone } = splitTimestamp(text);
  const date = readDate(day, locale);
  if (!time) return new Date(date.toZonedDateTime(zone).epochMilliseconds);

  const clock = date.toPlainDateTime(time);
  const [earlier, later] = instantsOf(clock, zone);
  if (!earlier.toPlainDateTime().equals(clock)) {
    throw new Unreadable(
      msg("The clocks in {zone} skip this time. Enter an earlier or later one.", { zone }),
    );
  }
  if (!earlier.equals(later)) {
    throw new Unreadable(
      msg(
        "The clocks in {zone} show this time twice. Add {first} for the first or {second} for the second.",
        { zone, first: earlier.offset, second: later.offset },
      ),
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
