// A grouped list as people read it. Each currency has its own column or row, so that no sum in the sheet mixes them.
import { dateTimeKind } from "../../../engine/fields/date-time";
import { translator } from "../../../engine/i18n/translate";
import type { User } from "../../../engine/user";
import { decimalsOf } from "../../field-kinds/currencies";
import type { Amount, Cell, Figure, Groups } from "../../groups/types";
import { amountOf, dateOf, grouped, type ReadableCell } from "./cell";

const SECONDS_A_DAY = 86_400;

export function readableGroups(groups: Groups, user: User): ReadableCell[][] {
  return groups.by[1] ? oneAgainstOther(groups, user) : withEveryFigure(groups, user);
}

function withEveryFigure({ by, figures, rows, all }: Groups, user: User): ReadableCell[][] {
  const t = translator(user);
  const columns = figures.flatMap((figure) => {
    const currencies = currenciesOf(figure, all);
    return currencies.map((currency) => ({
      figure,
      currency,
      text: currencies.length > 1 && currency ? `${figure.label} (${currency})` : figure.label,
    }));
  });
  const line = (text: string, cell: Cell): ReadableCell[] => [
    { text },
    ...columns.map(({ figure, currency }) => cellOf(figure, cell, currency, user)),
  ];
  return [
    [{ text: by[0].label }, ...columns.map(({ text }) => ({ text }))],
    ...rows.map((row) => line(row.label, row)),
    inBold(line(t("All"), all)),
  ];
}

function oneAgainstOther({ by, figure, rows, columns, all }: Groups, user: User): ReadableCell[][] {
  const t = translator(user);
  const currencies = currenciesOf(figure, all);
  const isMixed = currencies.length > 1;
  const lines = (label: string, whole: Cell, parts: (Cell | null)[]): ReadableCell[][] =>
    (isMixed ? currenciesOf(figure, whole) : currencies).map((currency) => [
      { text: label },
      ...(isMixed ? [{ text: currency ?? "" }] : []),
      ...[...parts, whole].map((cell) => cellOf(figure, cell, currency, user)),
    ]);
  const corner = t("{label}: {text}", {
    label: figure.label,
    text: by.map(({ label }) => label).join(" / "),
  });
  const headings = [
    corner,
    ...(isMixed ? [t("Currency")] : []),
    ...columns.map(({ label }) => label),
    t("All"),
  ];
  return [
    headings.map((text) => ({ text })),
    ...rows.flatMap((row) => lines(row.label, row, row.cells)),
    ...lines(t("All"), all, columns).map(inBold),
  ];
}

/** There is always one, which is undefined for what is not money. */
function currenciesOf({ name }: Figure, { amounts }: Cell): (string | undefined)[] {
  const currencies = amounts[name]?.map(({ currency }) => currency) ?? [];
  return currencies.length > 0 ? currencies : [undefined];
}

function inBold(cells: ReadableCell[]): ReadableCell[] {
  return cells.map((cell) => ({ ...cell, isBold: true }));
}

function cellOf(figure: Figure, cell: Cell | null, currency: string | undefined, user: User): ReadableCell {
  const amount = cell?.amounts[figure.name]?.find((each) => each.currency === currency);
  return amount ? { text: amount.text, ...numericOf(figure, amount, user) } : { text: "" };
}

function numericOf(
  { type }: Figure,
  { value, exact, text, currency }: Amount,
  user: User,
): Partial<ReadableCell> {
  if (type === "duration")
    return value < 0 ? {} : { number: String(value / SECONDS_A_DAY), format: "[h]:mm" };
  if (type === "date")
    return exact.includes("T")
      ? dateOf(dateTimeKind().format(new Date(value), user), false)
      : dateOf(exact, true);
  // An average has more digits than a workbook holds, and so may a sum, which must then stay exact.
  if (Math.abs(value) >= 1e13) return {};
  const digits = String(Number(value.toFixed(Math.min(6, 14 - Math.abs(value).toFixed().length))));
  const isPercent = /[%٪]/.test(text);
  if (type !== "money" && !isPercent)
    return { number: digits, format: Number.isInteger(value) ? grouped(0) : "#,##0.0##" };
  const decimals = isPercent ? 2 : decimalsOf(currency);
  return amountOf(
    digits,
    { currency, isPercent, shift: 0, fewestDecimals: isPercent ? 0 : decimals, mostDecimals: decimals },
    user,
  );
}
