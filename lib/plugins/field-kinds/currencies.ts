import { formatters } from "../../engine/i18n/format";
import { languageOf } from "../../engine/i18n/languages";
import type { Locale } from "../../engine/user";

/** From ISO 4217. `Intl` has other figures for some, and changes them between versions, which would change what stored cents mean. */
export const UNUSUAL_DECIMALS = new Map([
  [0, "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF".split(" ")],
  [3, "BHD IQD JOD KWD LYD OMR TND".split(" ")],
  [4, "CLF UYW".split(" ")],
]);
export const USUAL_DECIMALS = 2;

export function decimalsOf(currency = ""): number {
  for (const [decimals, codes] of UNUSUAL_DECIMALS) if (codes.includes(currency)) return decimals;
  return USUAL_DECIMALS;
}

/** In capitals. Undefined for anything but three letters, since another program may have stored any text. */
export function currencyCode(value: unknown): string | undefined {
  return typeof value === "string" && /^[a-z]{3}$/i.test(value) ? value.toUpperCase() : undefined;
}

/** What a user may type beside an amount of this currency, such as "EUR", "€" and "Euro". */
export function namesOf(currency: string, locale: Locale): string[] {
  const names = [languageOf(locale).tag, "en"].flatMap((tag) =>
    (["symbol", "narrowSymbol", "name"] as const).flatMap((currencyDisplay) =>
      formatters
        .getNumberFormat(tag, { style: "currency", currency, currencyDisplay })
        .formatToParts(2)
        .flatMap(({ type, value }) => (type === "currency" ? value : [])),
    ),
  );
  return [currency, ...names];
}
