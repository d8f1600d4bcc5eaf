import Negotiator from "negotiator";
import type { Locale } from "../user";
import { languageCodes } from "./catalogues";
import type { Language } from "./format";

export type LanguageChoice = Pick<Locale, "language" | "region">;

/** Node 20 has these as properties, and later versions as methods. */
interface LocaleInfo {
  textInfo?: { direction: Language["direction"] };
  getTextInfo?(): { direction: Language["direction"] };
  weekInfo?: { firstDay: number };
  getWeekInfo?(): { firstDay: number };
}

const known = new Map<string, Language>();

/** English has two ways of writing dates, and the user's date order says which. */
export function languageOf({ language = "en", region, dateOrder }: Partial<Locale>): Language {
  const place = language === "en" ? (dateOrder === "MDY" ? "US" : "GB") : region;
  const key = `${language} ${place}`;
  const found = known.get(key) ?? describeLanguage(language, place);
  known.set(key, found);
  return found;
}

function describeLanguage(code: string, region?: string): Language {
  const locale = new Intl.Locale(code, { region: new Intl.Locale(code).region ?? region });
  const info = locale as LocaleInfo;
  // A browser may have other defaults than the server, and both must render the same digits.
  const { numberingSystem } = new Intl.NumberFormat(locale).resolvedOptions();
  return {
    code,
    tag: new Intl.Locale(locale, { numberingSystem, calendar: "gregory" }).toString(),
    direction: (info.getTextInfo?.() ?? info.textInfo)?.direction ?? "ltr",
  };
}

/** Monday is 1, and Sunday 7. */
export function firstDayOfWeek(locale: Locale): number {
  const info = new Intl.Locale(new Intl.Locale(languageOf(locale).tag).baseName) as LocaleInfo;
  return (info.getWeekInfo?.() ?? info.weekInfo)?.firstDay ?? 1;
}

/** What its own speakers call it, such as "Deutsch". */
export function nameOfLanguage(code: string): string {
  const name = new Intl.DisplayNames(code, { type: "language" }).of(code) ?? code;
  return name.charAt(0).toLocaleUpperCase(code) + name.slice(1);
}

const LONGEST_HEADER = 500;

/** The user's own choice, or else the browser's, or else STAPLE_LOCALE. A region comes from the same language's tag. */
export function chooseLanguage(
  chosen: string | null | undefined,
  acceptLanguage: string | null | undefined,
): LanguageChoice {
  const headers = { "accept-language": (acceptLanguage ?? "").slice(0, LONGEST_HEADER) };
  const tags = [chosen ?? "", ...new Negotiator({ headers }).languages(), process.env.STAPLE_LOCALE ?? ""];
  const wishes = tags.flatMap((tag) => readTag(tag) ?? []);
  const language = wishes[0]?.language ?? "en";
  return { language, region: wishes.find((wish) => wish.language === language && wish.region)?.region };
}

/** Undefined unless there is a catalogue for the tag's language. */
export function readTag(tag: string): LanguageChoice | undefined {
  const [first = "", ...rest] = tag.toLowerCase().split(/[-_.]/);
  const codes = languageCodes();
  const language =
    codes.find((code) => code.toLowerCase() === tag.toLowerCase()) ??
    codes.find((code) => code === first) ??
    codes.find((code) => code.startsWith(`${first}-`));
  const region = rest.find((part) => /^([a-z]{2}|\d{3})$/.test(part))?.toUpperCase();
  return language ? { language, region } : undefined;
}
