import { formatDate } from "./date-formats";
import { type FieldKind, readingWith } from "./kind";
import { readDate } from "./read-date";

/** Prisma holds a day as its midnight in UTC, so no user's time zone may touch it. */
export function dateKind(): FieldKind<Date> {
  return {
    input: "date",
    schema: (locale) => readingWith((text) => new Date(`${readDate(text, locale).toString()}T00:00Z`)),
    format: (value) => value.toISOString().slice(0, 10),
    display: (value, locale) => formatDate(value, "day", { ...locale, timeZone: "UTC" }),
    reading: (value, locale) => formatDate(value, "dayInFull", { ...locale, timeZone: "UTC" }),
  };
}
