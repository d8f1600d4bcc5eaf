import type { Locale } from "../user";

const STYLES = {
  day: { day: "numeric", month: "short", year: "numeric" },
  dayOfYear: { day: "numeric", month: "short" },
  dayInFull: { weekday: "long", day: "numeric", month: "long", year: "numeric" },
  moment: { day: "numeric", month: "short", year: "numeric", hour: "2-digit", minute: "2-digit" },
  momentInFull: { dateStyle: "full", timeStyle: "long" },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

// Making a format costs a hundred times more than using it.
const formats = new Map<string, Intl.DateTimeFormat>();

export function formatDate(value: Date, style: keyof typeof STYLES, { dateOrder, timeZone }: Locale): string {
  const key = `${style} ${dateOrder} ${timeZone}`;
  let format = formats.get(key);
  if (!format) {
    format = new Intl.DateTimeFormat(dateOrder === "MDY" ? "en-US" : "en-GB", { ...STYLES[style], timeZone });
    formats.set(key, format);
  }
  return format.format(value);
}
