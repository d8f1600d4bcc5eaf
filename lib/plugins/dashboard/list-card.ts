// A list's URL as a card. Pins and declared widgets both come through here.
import type { Context } from "../../engine/context";
import { hasPlugin } from "../../engine/declarations/check-plugins";
import { translator } from "../../engine/i18n/translate";
import { listQuery } from "../../engine/lists/list-query";
import { withQuery } from "../../engine/lists/list-url";
import { shownColumns, viewTable } from "../../engine/lists/view-table";
import { shorten } from "../../engine/wording";
import { CHART, chartKindOf } from "../charts/chart";
import { chartOfGroups } from "../charts/chart-of-groups";
import { describeConditions } from "../charts/describe-conditions";
import { loadGroups, loadTotals } from "../groups/load-groups";
import { FIGURE, GROUP, ORDER, TOTALS } from "../groups/names";
import type { Totals } from "../groups/types";
import { describeDates, type InPeriod, inPeriod } from "./dates";
import type { Period } from "./period";
import { type Source, withParameters } from "./source";
import { loadCountStat, NO_AMOUNT, statsOfTotals } from "./stats";
import type { Card, Content, Stat } from "./widget";

export type Kind = "list" | "count" | "total" | "chart";

export interface ListWidget extends Source {
  kind: Kind;
  label: string;
  /** The field that the period applies to. */
  date: string | null;
  /** Its groups are ranked by count, without the records that have no value. */
  isRanking?: boolean;
  /** The list itself does not take its groups and totals, so its links go without them. */
  linksUngrouped?: boolean;
  /** Its name may not say which records it is about, so the card does, in the viewer's own words. */
  showsConditions?: boolean;
}

const LONGEST_NOTE = 200;
const SHOWN_ROWS = 6;
const SHOWN_COLUMNS = 4;
const SHOWN_BARS = 10;

const BY_PERIOD = /\.(day|week|month|year)(,|$)/;

/** The user must be able to apply all of its query. `findObstacle` says whether they are. */
export function listCard(context: Context, widget: ListWidget, period: Period | null): Card {
  const { kind, label, date, resource, query } = widget;
  const sources = inPeriod(context, widget, date, period);
  const isWide = kind === "chart" && BY_PERIOD.test(query.get(GROUP) ?? "");
  return {
    label,
    size: kind === "count" || kind === "total" ? "small" : isWide ? "full" : "half",
    href: widget.linksUngrouped ? ungroupedHref(sources.now) : withQuery(resource.path, sources.now.query),
    load: async () => ({
      ...(await LOADERS[kind](context, sources, widget)),
      note: await describeCard(context, widget, sources, period),
    }),
  };
}

async function describeCard(
  context: Context,
  widget: ListWidget,
  sources: InPeriod,
  period: Period | null,
): Promise<string | undefined> {
  const { resource, date, showsConditions } = widget;
  const dates = await describeDates(context, sources, date, period);
  if (!showsConditions || !hasPlugin(context.admin, "conditions")) return dates;
  // These include the period, where that applies.
  const conditions = await describeConditions(
    context,
    resource,
    await listQuery(context, resource, sources.now.query),
  );
  const text = shorten(conditions.join(" · "), LONGEST_NOTE);
  return [text, period && !sources.before && dates].filter(Boolean).join(" · ") || undefined;
}

function ungroupedHref(source: Source, filters: Record<string, string> = {}): string {
  const ungrouped = { [GROUP]: null, [TOTALS]: null, [FIGURE]: null, [ORDER]: null };
  return withQuery(source.resource.path, withParameters(source, { ...ungrouped, ...filters }).query);
}

type Loader = (context: Context, sources: InPeriod, widget: ListWidget) => Promise<Content>;

const LOADERS: Record<Kind, Loader> = {
  count: async (context, sources) => ({ stats: [await loadCountStat(context, sources)] }),
  async total(context, sources) {
    const totals = await loadTotals(context, sources.now.resource, sources.now.query);
    return { stats: await compare(context, totals, sources) };
  },
  list: (context, sources, widget) =>
    (widget.query.has(GROUP) ? loadFirstGroups : loadFirstRows)(context, sources, widget),
  async chart(context, sources) {
    const t = translator(context.user);
    const { resource, query } = sources.now;
    const groups = await loadGroups(context, resource, query);
    const kind = chartKindOf(query.get(CHART)) ?? "bars";
    const chart = chartOfGroups(t, groups, { kind, mostNames: SHOWN_BARS });
    return { stats: await compare(context, groups, sources), body: { kind: "chart", chart } };
  },
};

async function compare(context: Context, totals: Totals, { before }: InPeriod): Promise<Stat[]> {
  const earlier = before && (await loadTotals(context, before.resource, before.query));
  return statsOfTotals(totals, earlier);
}

async function loadFirstRows(context: Context, sources: InPeriod): Promise<Content> {
  const { resource, query } = withParameters(sources.now, { size: String(SHOWN_ROWS) });
  const asked = await listQuery(context, resource, query);
  const { table } = await viewTable(context, resource, asked, shownColumns(asked).slice(0, SHOWN_COLUMNS));
  return { stats: [await loadCountStat(context, sources)], body: { kind: "table", table } };
}

async function loadFirstGroups(context: Context, sources: InPeriod, widget: ListWidget): Promise<Content> {
  const { resource, query } = sources.now;
  const groups = await loadGroups(context, resource, query, widget.isRanking ? SHOWN_ROWS + 1 : undefined);
  const rows = groups.rows.filter(({ value }) => value !== null || !widget.isRanking);
  const filter =
    widget.linksUngrouped && resource.list.filters.find(({ field }) => field === query.get(GROUP));
  // Of periods in their usual order, the latest matter most.
  const isByTime = groups.by[0].period !== undefined && !widget.query.has(ORDER);
  const items = (isByTime ? rows.slice(-SHOWN_ROWS) : rows.slice(0, SHOWN_ROWS)).map(
    ({ value, label, amounts, href }) => ({
      label,
      text: amounts[groups.figure.name]?.map(({ text }) => text).join(" · ") || NO_AMOUNT,
      href: filter ? ungroupedHref(sources.now, { [filter.name]: String(value) }) : href,
    }),
  );
  return { stats: await compare(context, groups, sources), body: { kind: "groups", items } };
}
