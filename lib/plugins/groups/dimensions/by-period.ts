import type { Row } from "../../../engine/model/metadata";
import type { User } from "../../../engine/user";
import type { AskableValue } from "../../conditions/askable";
import { dayAfter, labelOfGrouping, labelOfPeriod, type Period } from "../periods";
import { localSql, periodSql } from "../sql/times";
import type { Dimension } from "./dimension";

export function isDate({ type, column, path }: AskableValue): boolean {
  return (type === "day" || type === "instant") && !column.list && !path;
}

/** Before the year 1, after 9999, or "infinity". JavaScript's dates cannot spell it. */
const UNUSUAL_DAY = /^(?!\d{4}-\d\d-\d\d$)|^9999/;

export function isUsualDay(text: string): boolean {
  return !UNUSUAL_DAY.test(text);
}

/** A group for each day, week, month or year of a date, on the user's clock. */
export function byPeriod({ name, label, column }: AskableValue, period: Period, user: User): Dimension {
  const whereIs = (filter: Row | null): Row => ({ [column.name]: filter });
  return {
    name: `${name}.${period}`,
    label: labelOfGrouping(label, period),
    period,
    isOrdered: true,
    whereEmpty: whereIs(null),
    sql: (source, table) => ({
      keys: [periodSql(localSql(source, table.column(column.name), column, user), period, user)],
    }),
    nameGroups: (_, keys) =>
      keys.map(([day = ""]) => {
        if (isUsualDay(day))
          return {
            value: day,
            label: labelOfPeriod(day, period, user),
            where: whereIs({ gte: day, lt: dayAfter(day, period) }),
            rank: Date.parse(day),
          };
        const isEarly = /^-| BC$/.test(day);
        const where = whereIs(isEarly ? { lt: "0002-01-01" } : { gt: "9998-12-30" });
        return { value: day, label: day, where, rank: isEarly ? -Infinity : Infinity };
      }),
  };
}
