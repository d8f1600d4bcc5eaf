// Decides what a chart of a grouped list shows. It never adds or stacks what must not be added.
import type { Translator } from "../../engine/i18n/translate";
import { withQuery } from "../../engine/lists/list-url";
import { GROUP } from "../groups/names";
import type { Cell, Figure, Group, Grouping, Groups } from "../groups/types";
import type { Chart, ChartKind, Point } from "./chart";
import { titleOfChart } from "./describe-chart";
import { periodLabels } from "./period-labels";

/** As many as there are colours and patterns. */
const MOST_SERIES = 8;
const MOST_PERIODS = 366;
const MOST_NAMES = 30;
const MOST_POINTS = 600;
/** Each of these needs a width or a height of its own. */
const MOST_BARS_SIDE_BY_SIDE = 120;

interface Options {
  kind: ChartKind;
  /** How many categories there is room for, unless they are periods. */
  mostNames?: number;
}

/** The groups along the axis, and those of the series if there are two groupings. */
interface Table {
  along: Grouping;
  categories: Group[];
  across?: Grouping;
  series: Group[];
  cellOf(category: Group, series: Group): Cell | null;
}

export function chartOfGroups(t: Translator, groups: Groups, options: Options): Chart {
  const notes: string[] = [];
  const table = tableOf(groups);
  const { along, across } = table;
  const isDate = groups.figure.type === "date";
  const figure = (isDate && groups.figures[0]) || groups.figure;
  if (isDate) notes.push(t("A date cannot be drawn, so the chart shows the count."));

  const canAdd = figure.isAdditive && !across?.overlaps;
  const kind = options.kind === "stacked" && !(across && canAdd) ? "bars" : options.kind;
  if (across && kind !== options.kind)
    notes.push(t("These figures cannot be added up, so their bars stand side by side."));

  const hasOthers = kind === "stacked" && table.series.length > MOST_SERIES;
  const series = largestOf(table.series, figure, MOST_SERIES - (hasOthers ? 1 : 0));
  const others = table.series.filter((each) => !series.includes(each));
  if (others.length > 0 && !hasOthers)
    notes.push(t("The chart shows the {count, number} largest series.", { count: series.length }));

  const periods = along.period && inOrderOfTime(table.categories);
  const room = Math.min(
    periods ? MOST_PERIODS : (options.mostNames ?? MOST_NAMES),
    Math.floor((across && kind === "bars" ? MOST_BARS_SIDE_BY_SIDE : MOST_POINTS) / (series.length || 1)),
  );
  const categories = periods ? periods.slice(-room) : table.categories.slice(0, room);
  const count = categories.length;
  if (periods && count < periods.length)
    notes.push(t("The chart shows the last {count, number} periods.", { count }));
  else if (groups.isCut || (!periods && count < table.categories.length))
    notes.push(t("The chart shows only some of the groups."));
  if (along.hasGaps) notes.push(t("Periods without records are left out."));
  if (periods && periods.length < table.categories.length)
    notes.push(t("Records without this date are not in the chart."));

  function pointOf(cell: Cell | null, currency?: string): Point | null {
    const amount = cell?.amounts[figure.name]?.find((each) => each.currency === currency);
    if (cell?.count && amount) return { value: amount.value, text: amount.text, href: cell.href };
    // No records count and sum to zero, but they have no average.
    return kind === "lines" && figure.isAdditive ? { value: 0, text: figure.format(0, currency) } : null;
  }
  function pointOfOthers(category: Group, currency?: string): Point | null {
    const points = others.flatMap((each) => pointOf(table.cellOf(category, each), currency) ?? []);
    if (points.length === 0) return null;
    const value = points.reduce((sum, point) => sum + point.value, 0);
    return { value, text: figure.format(value, currency), href: groupedBy(category.href, across) };
  }

  const currencies = new Set(
    categories
      .flatMap(({ amounts, count }) => (count && amounts[figure.name]) || [])
      .map((each) => each.currency),
  );
  const panels = [...currencies].sort().map((currency) => {
    const points = across
      ? series.map((each) => categories.map((category) => pointOf(table.cellOf(category, each), currency)))
      : [categories.map((category) => pointOf(category, currency))];
    if (hasOthers) points.push(categories.map((category) => pointOfOthers(category, currency)));
    return { currency, points };
  });
  const days = periods && categories.map(({ value }) => String(value));
  const shorts = days ? periodLabels(t, along.period, days) : [];
  return {
    kind,
    title: titleOfChart(
      t,
      figure.label,
      groups.by.map(({ label }) => label),
    ),
    figure,
    isTime: Boolean(periods),
    categories: categories.map(({ label }, index) => ({ label, short: shorts[index] ?? label })),
    series: [...series.map(({ label }) => label), ...(hasOthers ? [t("All others|groups")] : [])],
    tones: series.map(({ tone }) => tone),
    panels: panels.filter(({ points }) => points.flat().some(Boolean)),
    notes,
  };
}

/** Time runs along the axis, whichever grouping it is. */
function tableOf({ by: [first, second], rows, columns }: Groups): Table {
  const cellAt = (row: Group, column: Group): Cell | null =>
    (row as Groups["rows"][number]).cells[columns.indexOf(column)] ?? null;
  return second?.period && !first.period
    ? {
        along: second,
        categories: columns,
        across: first,
        series: rows,
        cellOf: (column, row) => cellAt(row, column),
      }
    : { along: first, categories: rows, across: second, series: columns, cellOf: cellAt };
}

/** Earliest first. Undefined if the user has ordered them by something else. */
function inOrderOfTime(groups: Group[]): Group[] | undefined {
  const dated = groups.filter(({ value }) => value !== null);
  const isRising = (all: Group[]): boolean =>
    all.every(({ value }, index) => index === 0 || String(value) > String(all[index - 1]?.value));
  return dated.length > 0 ? [dated, dated.toReversed()].find(isRising) : undefined;
}

/** In their own order. Amounts in several currencies cannot be compared, so those go by their count. */
function largestOf(groups: Group[], { name }: Figure, count: number): Group[] {
  const amounts = groups.flatMap((group) => group.amounts[name] ?? []);
  const isComparable = new Set(amounts.map(({ currency }) => currency)).size === 1;
  const sizeOf = (group: Group): number =>
    isComparable ? Math.abs(group.amounts[name]?.[0]?.value ?? 0) : group.count;
  const largest = groups.toSorted((one, other) => sizeOf(other) - sizeOf(one)).slice(0, count);
  return groups.filter((group) => largest.includes(group));
}

/** The bar for all other series leads to the table that names them. */
function groupedBy(href: string, grouping?: Grouping): string {
  const [path = "", text] = href.split("?");
  const query = new URLSearchParams(text);
  query.set(GROUP, grouping?.name ?? "");
  return withQuery(path, query);
}
