// `digits` is a number as programs write it, such as "-1234.50". It may be too long for a JavaScript number.
import { formatters } from "../i18n/format";
import { languageOf } from "../i18n/languages";
import type { Locale } from "../user";

/** The most that Node 20 formats. */
const MOST_DECIMALS = 20;

/** For a list. English shows it as an export does. */
export function showNumber(digits: string, locale: Locale): string {
  const { code, tag } = languageOf(locale);
  const decimals = digits.split(".")[1]?.length ?? 0;
  if (code === "en" || decimals > MOST_DECIMALS || !Number.isFinite(Number(digits))) return digits;
  return formatters
    .getNumberFormat(tag, { minimumFractionDigits: decimals, maximumFractionDigits: decimals })
    .format(digits as `${number}`);
}

/** With thin spaces between thousands, which no one takes for a decimal mark. */
export function spellOutNumber(digits: string, locale: Locale): string {
  const parts = formatters
    .getNumberFormat(languageOf(locale).tag, { numberingSystem: "latn" })
    .formatToParts(0.5);
  return digits
    .replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, "\u202f"))
    .replace(".", parts.find(({ type }) => type === "decimal")?.value ?? ".");
}
