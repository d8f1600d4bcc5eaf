import { Decimal } from "@prisma/client/runtime/client";
import { displayValue } from "../../../engine/fields/kind";
import { formatters } from "../../../engine/i18n/format";
import { languageOf } from "../../../engine/i18n/languages";
import { translate } from "../../../engine/i18n/translate";
import { fromExactText } from "../../../engine/model/exact-text";
import { columnOf } from "../../../engine/model/lookup";
import type { User } from "../../../engine/user";
import type { AskableValue } from "../../conditions/askable";
import type {} from "../../field-kinds/amount-kind";
import { shifted, showAmount } from "../../field-kinds/unit";
import { jsonValue } from "../dimensions/by-value";
import type { Amount } from "../types";
import { FUNCTIONS, type Quantity, type TotalFunction } from "./total";

/** The most decimals that Node 20 formats. */
const MOST_DECIMALS = 20;
const FLOAT_DIGITS = 12;

export function numberQuantity(askable: AskableValue, user: User): Quantity {
  const { name, label, model, column, path, field } = askable;
  const { currencyColumn } = field.kind;
  const usualUnit = field.kind.unitFor?.(user);
  const { tag } = languageOf(user);

  function withUnit(exact: string, take: TotalFunction, stored: string | null): Amount | undefined {
    const code =
      currencyColumn && stored !== null ? String(jsonValue(columnOf(model, currencyColumn), stored)) : null;
    const kind = currencyColumn ? field.kind.forRecord?.({ [currencyColumn]: code }) : field.kind;
    const unit = kind?.unitFor?.(user);
    if (!unit) return undefined;
    const amount = shifted(exact, -unit.shift);
    const decimals = unit.isPercent ? 2 : unit.mostDecimals;
    const text = showAmount(isMean(take) ? amount.toDecimalPlaces(decimals) : amount, unit, user);
    // A code that is no currency's still keeps its amounts apart.
    const currency = unit.currency ?? (code || undefined);
    const isNamed = unit.currency !== undefined || !code;
    return { value: amount.toNumber(), exact, text: isNamed ? text : `${text} ${code}`, currency };
  }

  function plainText(number: Decimal): string {
    const decimals = Math.min(number.decimalPlaces() || 0, MOST_DECIMALS);
    const text = formatters
      .getNumberFormat(tag, { maximumFractionDigits: decimals })
      .format(number.toFixed() as `${number}`);
    const [prefix, suffix] = [field.prefix, field.suffix].map((each) => each && translate(each, user));
    return [prefix, text, suffix].filter(Boolean).join(" ");
  }

  /** A declared kind may show its number as "1:30" or "12 kg". */
  function textOf(number: Decimal): string {
    const isWhole = column.type === "Int" || column.type === "BigInt";
    const value = field.hasOwnKind && fromExactText(column, (isWhole ? number.round() : number).toFixed());
    return value === false || value === undefined ? plainText(number) : displayValue(field.kind, value, user);
  }

  return {
    name,
    label,
    type: usualUnit && !usualUnit.isPercent ? "money" : "number",
    functions: usualUnit?.isPercent ? FUNCTIONS.filter((each) => each !== "sum") : [...FUNCTIONS],
    isLong: !path && (column.type === "Decimal" || column.type === "BigInt"),
    currencyColumn,
    sql(source) {
      const whole = source.root.column(column.name);
      if (!path)
        return column.native?.name === "Money" || column.native?.name === "Oid"
          ? `${whole}::${column.type === "Int" ? "bigint" : "numeric"}`
          : whole;
      const part = `(${whole}::jsonb #> ${source.parameter(path, "text[]")})`;
      return `CASE WHEN jsonb_typeof(${part}) = 'number' THEN ${part}::numeric END`;
    },
    amountOf(exact, take, currency) {
      const number = new Decimal(exact);
      // Adding floats leaves noise in their last digits.
      const clean = column.type === "Float" ? number.toSignificantDigits(FLOAT_DIGITS) : number;
      const digits = Math.max(3, clean.trunc().precision(true) + 2);
      const shown = isMean(take) ? clean.toSignificantDigits(digits) : clean;
      return (
        withUnit(clean.toFixed(), take, currency) ?? { value: number.toNumber(), exact, text: textOf(shown) }
      );
    },
    format(value, currency) {
      const number = new Decimal(value).toSignificantDigits(FLOAT_DIGITS);
      if (!usualUnit) return textOf(number);
      const code = currency && /^[A-Z]{3}$/.test(currency) ? currency : usualUnit.currency;
      const fewestDecimals = number.isInteger() ? 0 : usualUnit.fewestDecimals;
      return showAmount(number.toDecimalPlaces(2), { ...usualUnit, currency: code, fewestDecimals }, user);
    },
  };
}

/** Its result may have more decimals than any record has. */
function isMean(take: TotalFunction): boolean {
  return take === "avg" || take === "median";
}
