import { translator } from "../../engine/i18n/translate";
import type { Translatable } from "../../engine/i18n/translatable";
import type { User } from "../../engine/user";
import { COUNT } from "./names";
import type { Aggregate } from "./sql/aggregate";
import type { Total } from "./totals/total";
import type { Amount, Cell, Figure } from "./types";

/** The count, which is named after the records, and then each total. */
export function describeFigures(plural: Translatable, totals: Total[], user: User): Figure[] {
  const t = translator(user);
  return [
    {
      name: COUNT,
      label: t.text(plural),
      type: "count",
      isAdditive: true,
      format: (value) => t.number(value),
      toJson: ([amount]) => amount?.value ?? 0,
    },
    ...totals.map(({ name, label, take, quantity }): Figure => {
      const exactly = ({ exact }: Amount): string | number =>
        quantity.isLong || quantity.type === "date" ? exact : Number(exact);
      return {
        name,
        label: t.text(label),
        type: quantity.type,
        isAdditive: take === "sum",
        format: quantity.format,
        toJson: (amounts) =>
          quantity.currencyColumn
            ? Object.fromEntries(amounts.map((amount) => [amount.currency ?? "", exactly(amount)]))
            : (amounts.map(exactly)[0] ?? null),
      };
    }),
  ];
}

/** `rows` are those of one set of records: one for all of them, and one for each of their currencies. */
export function figuresOf(rows: Aggregate[], totals: Total[], user: User): Omit<Cell, "href"> {
  const count = rows.find(({ currencyColumn }) => currencyColumn === null)?.count ?? 0;
  const amounts = totals.map(({ name, quantity, take }, at): [string, Amount[]] => [
    name,
    rows
      .flatMap(({ results, currency }) => {
        const result = results[at];
        return result == null
          ? []
          : quantity.amountOf(result.replace(/(\.\d*[1-9])0+$|\.0+$/, "$1"), take, currency);
      })
      .sort((one, other) => (one.currency ?? "").localeCompare(other.currency ?? "")),
  ]);
  const counted = { value: count, exact: String(count), text: translator(user).number(count) };
  return { count, amounts: { [COUNT]: [counted], ...Object.fromEntries(amounts) } };
}
