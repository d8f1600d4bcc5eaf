import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { groupBy } from "../../engine/group-by";
import { msg } from "../../engine/i18n/translatable";
import { translate, translator } from "../../engine/i18n/translate";
import { listQuery, type ListQuery } from "../../engine/lists/list-query";
import { narrowingExtensions, writeListState } from "../../engine/lists/list-state";
import { withQuery } from "../../engine/lists/list-url";
import type { Row } from "../../engine/model/metadata";
import { Refusal } from "../../engine/refusal";
import { withCondition } from "../conditions/with-condition";
import { isUsualDay } from "./dimensions/by-period";
import type { Dimension, GroupName, Key } from "./dimensions/dimension";
import { describeFigures, figuresOf } from "./figures";
import { LABEL, TOTALS } from "./names";
import { keptFirst, orderOf, sortGroups } from "./order-groups";
import { type Asked, readAsked } from "./parameters";
import { type Period, periodsBetween } from "./periods";
import { type Aggregate, aggregate } from "./sql/aggregate";
import type { Cell, Figure, Group, Groups, Totals } from "./types";

/** For a page. A year's days must fit. */
const MOST_GROUPS = { periods: 500, others: 120 };

/** The totals of all that a list's URL matches. */
export async function loadTotals(
  context: Context,
  resource: Resource,
  searchParams: URLSearchParams,
): Promise<Totals> {
  return totalsOf(context, resource, await listQuery(context, resource, searchParams));
}

export async function totalsOf(context: Context, resource: Resource, query: ListQuery): Promise<Totals> {
  const asked = readAsked(context, resource, query.state);
  const { totals } = asked;
  const { rows } = await aggregate(context, {
    model: resource.model,
    where: query.where,
    totals,
    groupings: [],
  });
  return describeTotals(context, resource, asked, cellMaker(context, resource, query, asked)(rows, []));
}

/** The groups that a list's URL asks for. `most` replaces a page's limit for the first grouping. */
export async function loadGroups(
  context: Context,
  resource: Resource,
  searchParams: URLSearchParams,
  most?: number,
): Promise<Groups> {
  const query = await listQuery(context, resource, searchParams);
  const asked = readAsked(context, resource, query.state);
  const { dimensions, totals } = asked;
  if (dimensions.length === 0) throw new Refusal(msg("Choose what to group the list by."));
  const usual = dimensions.length === 1 && dimensions[0]?.period ? MOST_GROUPS.periods : MOST_GROUPS.others;
  const limits = [most ?? usual, MOST_GROUPS.others];
  const groupings = dimensions.map((dimension, at) => {
    const order = orderOf(asked, dimension, at);
    return { dimension, order, most: limits[at] ?? 0, keep: keptFirst(asked, dimension, order) };
  });
  const found = await aggregate(context, { model: resource.model, where: query.where, totals, groupings });

  const t = translator(context.user);
  const cellOf = cellMaker(context, resource, query, asked);
  const byKeys = groupBy(found.rows, ({ keys }) => JSON.stringify([keys[0] ?? null, keys[1] ?? null]));
  const rowsAt = (first: string | null, second: string | null): Aggregate[] =>
    byKeys.get(JSON.stringify([first, second])) ?? [];
  const [rows = [], columns = []] = await Promise.all(
    groupings.map(async ({ dimension, order }, at) => {
      const keys = found.rows.flatMap((row) => row.keys[at] ?? []);
      const names = await nameGroups(context, dimension, keys, order.by === LABEL ? (limits[at] ?? 0) : 0);
      const groups = names.map((name) =>
        Object.assign(cellOf(at === 0 ? rowsAt(name.key, null) : rowsAt(null, name.key), [name.where]), name),
      );
      return sortGroups(groups, order, t.language.tag);
    }),
  );
  return {
    ...describeTotals(context, resource, asked, cellOf(rowsAt(null, null), [])),
    by: dimensions.map(({ name, label, period, overlaps = false }, at) => ({
      name,
      label: t.text(label),
      period,
      hasGaps: period && hasGaps(at === 0 ? rows : columns, period),
      overlaps,
    })) as Groups["by"],
    rows: rows.map((row) => ({
      ...asGroup(row),
      cells: columns.map((column) => {
        const own = rowsAt(row.key, column.key);
        return own.length > 0 ? cellOf(own, [row.where, column.where]) : null;
      }),
    })),
    columns: columns.map(asGroup),
    isCut: found.isCut,
  };
}

function hasGaps(groups: Group[], period: Period): boolean {
  const days = groups.flatMap(({ value }) => (typeof value === "string" && isUsualDay(value) ? value : []));
  return periodsBetween(days, period, days.length).length < days.length;
}

function asGroup({ value, label, tone, count, href, amounts }: Group): Group {
  return { value, label, tone, count, href, amounts };
}

function describeTotals({ user }: Context, { plural }: Resource, asked: Asked, all: Cell): Totals {
  const figures = describeFigures(plural, asked.totals, user);
  return { figures, figure: figures.find(({ name }) => name === asked.figure) as Figure, all };
}

function cellMaker(
  { user }: Context,
  { path }: Resource,
  { list, state }: ListQuery,
  { totals }: Asked,
): (rows: Aggregate[], conditions: Row[]) => Cell {
  const kept = [TOTALS, ...narrowingExtensions(list).map(({ parameter }) => parameter)];
  const added = Object.fromEntries(Object.entries(state.added).filter(([name]) => kept.includes(name)));
  const ungrouped = writeListState({ ...state, added, cursor: null });
  return (rows, conditions) => ({
    ...figuresOf(rows, totals, user),
    // An export has tens of thousands of cells, and needs no link.
    get href() {
      return withQuery(path, conditions.reduce(withCondition, ungrouped));
    },
  });
}

/** Periods without records are added, if there are then no more than `mostPeriods`. */
async function nameGroups(
  context: Context,
  dimension: Dimension,
  texts: string[],
  mostPeriods: number,
): Promise<(GroupName & { key: string })[]> {
  const { period, whereEmpty } = dimension;
  const parsed = [...new Set(texts)].map((text) => ({ text, key: JSON.parse(text) as Key }));
  const isEmpty = ({ key }: { key: unknown[] }): boolean => key.includes(null);
  const filled = parsed.filter((each) => !isEmpty(each));
  const days = new Set(period ? filled.flatMap(({ key }) => key).filter(isUsualDay) : []);
  for (const day of period ? periodsBetween([...days], period, mostPeriods) : [])
    if (!days.has(day)) filled.push({ text: JSON.stringify([day]), key: [day] });

  const names = await dimension.nameGroups(
    context,
    filled.map(({ key }) => key),
  );
  const label = translate(msg("None"), context.user);
  return [
    ...names.map((name, at) => ({ ...name, key: filled[at]?.text ?? "" })),
    ...parsed.filter(isEmpty).map(({ text }) => ({ value: null, label, where: whereEmpty, key: text })),
  ];
}
