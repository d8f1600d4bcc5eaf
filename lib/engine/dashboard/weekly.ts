import { Temporal } from "temporal-polyfill";
import { isHidden } from "../access/fields";
import { readable } from "../access/readable";
import type { Declaration } from "../declaration";
import { formatDate } from "../fields/date-formats";
import { startOfDay } from "../lists/filters/date";
import { listQuery } from "../lists/list-query";
import { addressOf } from "../lists/list-state";
import { columnOf } from "../model/lookup";
import type { DateOf } from "../model/types";
import { sourceOf, type WidgetDeclaration } from "./widget";

const WEEKS = 12;

/** A chart of the last twelve weeks, from Monday in the user's zone, with a series for each date field. */
export function weeklyWidget<M extends string>(
  label: string,
  declaration: Declaration<M>,
  fields: Record<string, NoInfer<DateOf<M>>>,
): WidgetDeclaration {
  return (admin) => {
    const { resource, address } = sourceOf(admin, declaration);
    const columns = Object.entries(fields).map(([name, field]) => ({
      name,
      column: columnOf(resource.model, field),
    }));
    return async (context) => {
      const { where, list } = await listQuery(context, resource, address);
      const { timeZone } = context.user;
      const today = Temporal.Now.plainDateISO(timeZone);
      const mondays = Array.from({ length: WEEKS }, (_, index) =>
        today.subtract({ days: today.dayOfWeek - 1 + 7 * (WEEKS - 1 - index) }),
      );
      const series = columns
        .filter(({ column }) => !isHidden(context, resource.model, column.name))
        .map(async ({ name, column }) => {
          const counts: number[] = [];
          for (const monday of mondays) {
            const week = {
              gte: startOfDay(column, monday, timeZone),
              lt: startOfDay(column, monday.add({ days: 7 }), timeZone),
            };
            counts.push(
              await readable(context, resource.model).count({
                where: { AND: [where, { [column.name]: week }] },
              }),
            );
          }
          const filter = list.filters.find(({ field }) => field === column.name)?.name;
          const rangeOf = (monday: Temporal.PlainDate): URLSearchParams =>
            new URLSearchParams({
              [`${filter}.from`]: monday.toString(),
              [`${filter}.to`]: monday.add({ days: 6 }).toString(),
            });
          return {
            label: name,
            counts,
            hrefs: mondays.map((monday) => (filter ? addressOf(resource.path, rangeOf(monday)) : null)),
          };
        });
      const weeks = mondays.map((monday) =>
        formatDate(new Date(monday.toString()), "dayOfYear", { ...context.user, timeZone: "UTC" }),
      );
      return { kind: "weekly", label, weeks, series: await Promise.all(series) };
    };
  };
}
