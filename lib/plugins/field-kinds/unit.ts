// How amounts of one unit, such as euros or percent, are written and read. Every step works on digits, and none on a float.
import { Decimal } from "@prisma/client/runtime/client";
import { withAsciiDigits } from "../../engine/fields/digits";
import { Unreadable } from "../../engine/fields/kind";
import { withoutInvisible } from "../../engine/fields/pasted-text";
import { readNumber, unambiguous } from "../../engine/fields/read-number";
import { formatters } from "../../engine/i18n/format";
import { languageOf } from "../../engine/i18n/languages";
import { msg } from "../../engine/i18n/translatable";
import type { Locale } from "../../engine/user";
import { namesOf } from "./currencies";

export interface Unit {
  /** Absent for a percentage, and for money whose currency is not known. */
  currency?: string;
  isPercent?: boolean;
  /** The column holds the amount times ten to this power: 2 for cents. */
  shift: number;
  /** An amount is padded to this many decimals, and never rounded. */
  fewestDecimals: number;
  mostDecimals: number;
}

/** The most that Node 20 formats. */
const MOST_FORMATTED = 20;
const THREE_AFTER_MARK = /^([-−+]?\s*[1-9]\d{0,2})([.,])(\d{3})$/;

/** Multiplying would round to 20 digits. */
export function shifted(value: unknown, power: number): Decimal {
  const number = new Decimal(String(value));
  return number.isFinite() ? new Decimal(`${number.toFixed()}e${power}`) : number;
}

function digitsOf(amount: Decimal, { fewestDecimals }: Unit): string {
  return amount.toFixed(Math.max(amount.decimalPlaces() || 0, fewestDecimals));
}

function marksOf(locale: Locale): { group: string; decimal: string } {
  const parts = formatters
    .getNumberFormat(languageOf(locale).tag, { numberingSystem: "latn" })
    .formatToParts(1_000_000.5);
  const mark = (name: string): string | undefined => parts.find(({ type }) => type === name)?.value;
  return { group: mark("group") ?? "", decimal: mark("decimal") ?? "." };
}

/** The text for an input. A program has no language, and gets plain digits. */
export function writeAmount(amount: Decimal, unit: Unit, locale: Locale): string {
  const digits = digitsOf(amount, unit);
  if (locale.language === undefined) return unambiguous(digits);
  const { group, decimal } = marksOf(locale);
  const [whole = "", fraction] = digits.split(".");
  const text = whole.replace(/\B(?=(\d{3})+$)/g, group) + (fraction ? decimal + fraction : "");
  // Three decimals are read as such only where the unit has that many.
  return fraction?.length === 3 && unit.mostDecimals < 3 ? `${text}0` : text;
}

function formatterOf({ currency, isPercent }: Unit, locale: Locale, decimals: number): Intl.NumberFormat {
  return formatters.getNumberFormat(languageOf(locale).tag, {
    ...(currency && { style: "currency", currency }),
    ...(isPercent && { style: "percent" }),
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
}

/** With its symbol, as in "1.234,50 €". */
export function showAmount(amount: Decimal, unit: Unit, locale: Locale): string {
  const digits = digitsOf(amount, unit);
  const decimals = digits.split(".")[1]?.length ?? 0;
  if (decimals > MOST_FORMATTED) return `${digits} ${symbolOf(unit, locale).text}`.trim();
  const number = unit.isPercent ? shifted(amount, -2).toFixed() : digits;
  return formatterOf(unit, locale, decimals).format(number as `${number}`);
}

export function symbolOf(unit: Unit, locale: Locale): { text: string; isBefore: boolean } {
  const parts = formatterOf(unit, locale, 0).formatToParts(1);
  const at = parts.findIndex(({ type }) => type === "currency" || type === "percentSign");
  return { text: parts[at]?.value ?? "", isBefore: at < parts.findIndex(({ type }) => type === "integer") };
}

/** Takes every spelling of a number, with or without the unit's symbol. Throws `Unreadable`. */
export function readAmount(typed: string, unit: Unit, locale: Locale): Decimal {
  const text = withoutSymbol(typed, unit, locale);
  if (unit.currency && /\p{Sc}|\b[A-Z]{3}\b/u.test(text))
    throw new Unreadable(msg("Enter this amount in {currency}.", { currency: unit.currency }));
  const amount = readNumber(withMarkSettled(text, unit, locale), { whole: unit.mostDecimals === 0 });
  if (amount.decimalPlaces() > unit.mostDecimals)
    throw new Unreadable(msg("Use at most {count, number} decimal places.", { count: unit.mostDecimals }));
  return amount;
}

function plain(text: string): string {
  return withAsciiDigits(withoutInvisible(text)).replace("￥", "¥").trim();
}

export function withoutSymbol(typed: string, unit: Unit, locale: Locale): string {
  const [, sign = "", text = ""] = /^([-−+]?)\s*(.*)$/s.exec(plain(typed)) ?? [];
  if (/^[\d.,\s]*$/.test(text)) return sign + text;
  const names = unit.currency ? namesOf(unit.currency, locale) : unit.isPercent ? ["%", "٪"] : [];
  for (const name of names.map(plain).sort((one, other) => other.length - one.length)) {
    const isName = (part: string): boolean => part.toLowerCase() === name.toLowerCase();
    if (isName(text.slice(0, name.length))) return sign + text.slice(name.length).trim();
    if (isName(text.slice(-name.length))) return sign + text.slice(0, -name.length).trim();
  }
  return sign + text;
}

/** "1.234" is over a thousand in German, and a fraction in English. What the locale does not settle stays ambiguous. */
function withMarkSettled(text: string, unit: Unit, locale: Locale): string {
  const [, head, mark, tail] = THREE_AFTER_MARK.exec(text) ?? [];
  if (!mark) return text;
  const { group, decimal } = marksOf(locale);
  if (mark === decimal && unit.mostDecimals >= 3) return `${text}0`;
  return mark === group && locale.language !== undefined ? `${head}${tail}` : text;
}
