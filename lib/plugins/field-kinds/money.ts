import type { Decimal } from "@prisma/client/runtime/client";
import type { FieldKind } from "../../engine/fields/kind";
import { columnOf } from "../../engine/model/lookup";
import type { Column, Model } from "../../engine/model/metadata";
import { checkOptions, type Shape } from "../../engine/options/check-options";
import { Refusal, withErrorContext } from "../../engine/refusal";
import type { Locale, User } from "../../engine/user";
import { amountKind } from "./amount-kind";
import { currencyCode, decimalsOf } from "./currencies";
import type { Unit } from "./unit";

export interface MoneyOptions {
  /** A code such as "EUR", or a function that gets the `user` and returns one. */
  currency?: string | ((scope: { user: User }) => string | null | undefined);
  /** In place of `currency`: the column of the same record that holds the code. */
  currencyColumn?: string;
  /** The column is an Int or a BigInt, and counts the currency's smallest unit, such as cents or yen. */
  cents?: boolean;
  /** How many decimals an amount may have. By default as many as its currency has. */
  decimals?: number;
}

export const MONEY_OPTIONS = {
  currency: "any",
  currencyColumn: "text",
  cents: "flag",
  decimals: "any",
} satisfies Shape;

/** The `kind` of a Decimal column that holds an amount of money, or with `cents` of an integer column. */
export function money<Value extends number | bigint = number>(
  options: MoneyOptions & { cents: true },
): FieldKind<Value>;
export function money(options: MoneyOptions & { cents?: false }): FieldKind<Decimal>;
export function money(options: MoneyOptions): FieldKind {
  withErrorContext("money", () => checkMoneyOptions(options));
  return moneyKind(options);
}

function checkMoneyOptions(options: MoneyOptions): void {
  checkOptions(options, MONEY_OPTIONS);
  const { currency, currencyColumn, decimals = 0 } = options;
  if ((currency === undefined) === (currencyColumn === undefined))
    throw new Refusal('Give either "currency" or "currencyColumn".');
  if (currency !== undefined && typeof currency !== "function" && !currencyCode(currency))
    throw new Refusal('"currency" must be a code of three letters, such as "EUR", or a function.');
  if (!Number.isInteger(decimals) || decimals < 0 || decimals > 20)
    throw new Refusal('"decimals" must be a whole number from 0 to 20.');
}

function moneyKind(options: MoneyOptions, column?: Column): FieldKind {
  const { currency, currencyColumn } = options;
  const forColumn = (model: Model, given: Column): FieldKind => {
    checkColumn(options, model, given);
    return moneyKind(options, given);
  };
  if (currencyColumn === undefined)
    return { ...amountKind((locale) => unitOf(options, currencyFor(currency, locale)), column), forColumn };

  const kinds = new Map<string | undefined, FieldKind>();
  const kindIn = (code?: string): FieldKind => {
    const kind: FieldKind = kinds.get(code) ?? {
      ...amountKind(() => unitOf(options, code), column),
      currencyColumn,
      needs: [currencyColumn],
      forColumn,
      forRecord: (record) => kindIn(currencyCode(record[currencyColumn])),
    };
    kinds.set(code, kind);
    return kind;
  };
  return kindIn();
}

function currencyFor(currency: MoneyOptions["currency"], locale: Locale): string | undefined {
  if (typeof currency !== "function") return currencyCode(currency);
  return "role" in locale ? currencyCode(currency({ user: locale as User })) : undefined;
}

function unitOf({ cents, decimals }: MoneyOptions, currency?: string): Unit {
  const mostDecimals = decimals ?? decimalsOf(currency);
  const fewestDecimals = Math.min(mostDecimals, decimalsOf(currency));
  return { currency, shift: cents ? mostDecimals : 0, fewestDecimals, mostDecimals };
}

function checkColumn({ cents, currencyColumn }: MoneyOptions, model: Model, { type, list }: Column): void {
  if (list || !(cents ? ["Int", "BigInt"] : ["Decimal"]).includes(type))
    throw new Refusal("money() is for a Decimal column, or with cents: true for an Int or a BigInt.");
  // A plain field has no model of its own, and takes the currency from the record of its section.
  if (currencyColumn === undefined || model.table === "") return;
  const holder = columnOf(model, currencyColumn);
  if (holder.list || !["String", "Enum"].includes(holder.type))
    throw new Refusal(`The currencyColumn "${currencyColumn}" must be a String or an enum.`);
}
