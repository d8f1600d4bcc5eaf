import { formatDate } from "../../../engine/fields/date-formats";
import { formatters } from "../../../engine/i18n/format";
import { languageOf } from "../../../engine/i18n/languages";
import { asLabel, msg } from "../../../engine/i18n/translatable";
import type { User } from "../../../engine/user";
import type { AskableValue } from "../../conditions/askable";
import type { Source } from "../sql/source";
import { localSql, utcSql } from "../sql/times";
import type { Quantity } from "./total";

/** PostgreSQL's "infinity" is no time that could be shown or subtracted. */
function secondsSql(timestamp: string): string {
  return `CASE WHEN isfinite(${timestamp}) THEN date_part('epoch', ${timestamp}) END`;
}

/** The earliest or the latest of a date. */
export function dateQuantity({ name, label, type, column }: AskableValue, user: User): Quantity {
  const format = (value: number): string =>
    type === "day"
      ? formatDate(new Date(value), "day", { ...user, timeZone: "UTC" })
      : formatDate(new Date(value), "moment", user);
  return {
    name,
    label,
    type: "date",
    functions: ["max", "min"],
    sql: (source) => `${secondsSql(utcSql(source.root.column(name), column))} * 1000`,
    amountOf(exact) {
      const value = Math.round(Number(exact));
      const iso = new Date(value).toISOString();
      return { value, exact: type === "day" ? iso.replace(/T.*/, "") : iso, text: format(value) };
    },
    format,
  };
}

/** The seconds from one date to another. Against an instant, a day counts from its start on the user's clock. */
export function durationQuantity(from: AskableValue, to: AskableValue, user: User): Quantity {
  function timeSql(source: Source, { name, column }: AskableValue): string {
    const sql = source.root.column(name);
    return secondsSql(from.type === to.type ? utcSql(sql, column) : localSql(source, sql, column, user));
  }
  const format = (seconds: number): string => showDuration(seconds, user);
  return {
    name: `${from.name}-${to.name}`,
    label: msg("Time from “{from}” to “{to}”", { from: asLabel(from.label), to: asLabel(to.label) }),
    type: "duration",
    functions: ["median", "avg", "sum", "min", "max"],
    sql: (source) => `(${timeSql(source, to)} - ${timeSql(source, from)})`,
    amountOf(exact) {
      const value = Number(Number(exact).toFixed(3));
      return { value, exact: String(value), text: format(value) };
    },
    format,
  };
}

const UNITS = [
  { unit: "day", seconds: 86_400, from: 86_400, decimals: 1 },
  { unit: "hour", seconds: 3600, from: 3600, decimals: 1 },
  { unit: "minute", seconds: 60, from: 60, decimals: 0 },
];
const SECONDS = { unit: "second", seconds: 1, decimals: 0 };

function showDuration(total: number, user: User): string {
  const { unit, seconds, decimals } = UNITS.find(({ from }) => Math.abs(total) >= from) ?? SECONDS;
  return formatters
    .getNumberFormat(languageOf(user).tag, { style: "unit", unit, maximumFractionDigits: decimals })
    .format(total / seconds);
}
