import { Temporal } from "temporal-polyfill";
import type { Context } from "../../engine/context";
import type { Declaration } from "../../engine/declaration";
import { firstDayOfWeek } from "../../engine/i18n/languages";
import type { Translatable } from "../../engine/i18n/translatable";
import { translator } from "../../engine/i18n/translate";
import { withQuery } from "../../engine/lists/list-url";
import type { DateOf } from "../../engine/model/types";
import type { Chart } from "../charts/chart";
import { periodLabels } from "../charts/period-labels";
import { loadGroups } from "../groups/load-groups";
import { withinDays } from "./dates";
import type { Days } from "./period";
import { withShownFields } from "./shown-fields";
import { findObstacle, requirePlugin, sourceOf } from "./source";
import { countOf, statOfCounts } from "./stats";
import type { WidgetDeclaration } from "./widget";

const USUAL_WEEKS = 12;
const MOST_WEEKS = 60;

/** A chart of the dashboard's period, or else of the last twelve weeks, with a series for each date field. */
export function weeklyWidget<M extends string>(
  label: Translatable,
  declaration: Declaration<M>,
  fields: Record<string, NoInfer<DateOf<M>>>,
): WidgetDeclaration {
  return (usual) => {
    requirePlugin(usual, "groups", "weekly");
    const admin = withShownFields(usual, declaration.model, Object.values(fields));
    const all = sourceOf(usual, declaration);
    const declared = Object.entries(fields).map(([name, date]) => ({
      name,
      date,
      source: sourceOf(admin, declaration, `_group=${date}.week&_figure=count`),
    }));
    return (given, period) => {
      const context = admin === usual ? given : { ...given, admin };
      const t = translator(context.user);
      const days = period ?? lastWeeks(context);
      const series = declared.flatMap(({ name, date, source }) => {
        const now = !findObstacle(context, source) && withinDays(context, source, date, days);
        const before = period && withinDays(context, source, date, period.before);
        return now ? { label: t.text(name), date, now, before } : [];
      });
      if (series.length === 0) return null;
      return {
        label: t.text(label),
        size: "full",
        async load() {
          const { weeks, isCut } = weeksOf(context, days);
          const loaded = await Promise.all(
            series.map(async ({ label, date, now, before }) => {
              const { rows, all: total } = await loadGroups(context, now.resource, now.query);
              const points = weeks.map((week) => {
                const row = rows.find(({ value, count }) => value === week && count > 0);
                if (!row) return null;
                const list = withinDays(given, all, date, partOfWeek(week, days));
                const href = list ? withQuery(list.resource.path, list.query) : undefined;
                return { value: row.count, text: t.number(row.count), href };
              });
              const stat =
                before && statOfCounts(context, label, total.count, await countOf(context, before));
              return { points, stat };
            }),
          );
          const points = loaded.map((each) => each.points);
          const chart: Chart = {
            kind: "bars",
            title: t.text(label),
            figure: { type: "count", format: t.number },
            isTime: true,
            categories: periodLabels(t, "week", weeks).map((day) => ({
              label: t("The week from {day}", { day }),
              short: day,
            })),
            series: series.map((each) => each.label),
            panels: points.flat().some(Boolean) ? [{ points }] : [],
            notes: isCut
              ? [t("The chart shows the last {count, number} periods.", { count: weeks.length })]
              : [],
          };
          return { stats: loaded.flatMap(({ stat }) => stat ?? []), body: { kind: "chart", chart } };
        },
      };
    };
  };
}

function startOfWeek({ user }: Context, day: Temporal.PlainDate): Temporal.PlainDate {
  return day.subtract({ days: (day.dayOfWeek - firstDayOfWeek(user) + 7) % 7 });
}

/** A period may start or end in the middle of one. */
function partOfWeek(week: string, days: Days): Days {
  const from = Temporal.PlainDate.from(week);
  const to = from.add({ days: 6 });
  const { compare } = Temporal.PlainDate;
  return {
    from: compare(from, days.from) < 0 ? days.from : from,
    to: compare(to, days.to) > 0 ? days.to : to,
  };
}

function lastWeeks(context: Context): Days {
  const start = startOfWeek(context, Temporal.Now.plainDateISO(context.user.timeZone));
  return { from: start.subtract({ weeks: USUAL_WEEKS - 1 }), to: start.add({ days: 6 }) };
}

/** The first day of each, the empty ones too. */
function weeksOf(context: Context, { from, to }: Days): { weeks: string[]; isCut: boolean } {
  const last = startOfWeek(context, to);
  const count = startOfWeek(context, from).until(last).days / 7 + 1;
  const weeks = Array.from({ length: Math.min(count, MOST_WEEKS) }, (_, index) =>
    last.subtract({ weeks: index }),
  );
  return { weeks: weeks.reverse().map(String), isCut: count > MOST_WEEKS };
}
