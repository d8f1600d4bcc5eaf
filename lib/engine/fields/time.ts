import { msg } from "../i18n/translatable";
import { withAsciiDigits } from "./digits";
import { type FieldKind, readingWith, Unreadable } from "./kind";

// Prisma holds a time of day as that time on 1 January 1970, in UTC.
const schema = readingWith((text) => {
  const [, hours = "", rest] =
    /^([01]?\d|2[0-3])(:[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?)$/.exec(withAsciiDigits(text)) ?? [];
  if (!rest) throw new Unreadable(msg("Enter a time from 00:00 to 23:59:59."));
  return new Date(`1970-01-01T${hours.padStart(2, "0")}${rest}Z`);
});

export function timeKind(): FieldKind<Date> {
  return {
    input: "text",
    schema: () => schema,
    format: (value) =>
      value
        .toISOString()
        .slice(11, 23)
        .replace(/(:00)?\.000$/, ""),
  };
}
