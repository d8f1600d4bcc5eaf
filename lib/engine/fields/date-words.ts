// The words for dates in each language that Staple reads, as the platform's own locale data has them.
import { withoutAccents } from "../wording";

/** Arabic has several sets of month names: those of Egypt and the Gulf, the Levant, Morocco and Tunisia. */
const LOCALES = ["en-US", "en-GB", "de", "sk", "fr", "es", "ja", "ar-EG", "ar-SY", "ar-MA", "ar-TN"];

/** The form in which words are compared: people leave out accents, vowel marks and the dot of an abbreviation. */
function plainWords(text: string): string {
  return withoutAccents(text)
    .replace(/[\u064B-\u0655]|[.\u0640]/g, "")
    .replaceAll("’", "'")
    .replace(/\s+/g, " ")
    .trim();
}

/** Loading the data of every language takes a moment, and most dates are digits. */
function lazy<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

/** The numbers that each name can stand for. Slovak inflects a month that follows a day. */
function namesOf(part: "month" | "weekday", days: Date[]): Map<string, Set<number>> {
  const names = new Map<string, Set<number>>();
  for (const locale of LOCALES) {
    for (const options of [
      { [part]: "long" },
      { [part]: "short" },
      { [part]: "long", day: "numeric" },
    ] as const) {
      const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" });
      for (const [index, day] of days.entries()) {
        const name = plainWords(format.formatToParts(day).find(({ type }) => type === part)?.value ?? "");
        if (/^\p{L}/u.test(name)) names.set(name, (names.get(name) ?? new Set<number>()).add(index + 1));
      }
    }
  }
  return names;
}

const months = lazy(() =>
  namesOf(
    "month",
    Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2024, month))),
  ).set("mrz", new Set([3])),
);

// 1 January 2024 was a Monday.
const weekdays = lazy(() =>
  namesOf(
    "weekday",
    Array.from({ length: 7 }, (_, day) => new Date(Date.UTC(2024, 0, day + 1))),
  ),
);

export function monthNamed(words: string): number | undefined {
  const [month] = months().get(plainWords(words)) ?? [];
  return month;
}

/** Monday is 1. An abbreviation can mean several: "so" is Sunday in German, and Saturday in Slovak. */
export function weekdaysNamed(word: string): number[] {
  return [...(weekdays().get(plainWords(word)) ?? [])];
}

const relativeFormats = lazy(() =>
  LOCALES.flatMap((locale) =>
    (["auto", "always"] as const).map(
      (numeric) => new Intl.RelativeTimeFormat(`${locale}-u-nu-latn`, { numeric }),
    ),
  ),
);

/** How many days from today a text such as "zajtra" or "dans 2 semaines" means. */
export function daysFromToday(text: string): number | undefined {
  const compact = (words: string): string => plainWords(words).replace(/[\s-]/g, "");
  const count = /\d{1,3}/.exec(text)?.[0];
  const meanings = count
    ? [Number(count), -Number(count)].flatMap((amount) => [
        [amount, "day"] as const,
        [amount, "week"] as const,
      ])
    : [-2, -1, 0, 1, 2].map((amount) => [amount, "day"] as const);
  const [amount, unit] =
    meanings.find(([each, unit]) =>
      relativeFormats().some((format) => compact(format.format(each, unit)) === compact(text)),
    ) ?? [];
  return amount === undefined ? undefined : amount * (unit === "week" ? 7 : 1);
}
