import { customWidget } from "./custom";
import { feedSource, feedWidget } from "./feed";
import { medianWidget, topWidget, widgetOfKind } from "./list-widgets";
import { weeklyWidget } from "./weekly";

/** What a dashboard is declared from. */
export const widget = {
  /** How many records match a list's query. */
  count: widgetOfKind("count"),
  /** The total that a list's query names, as in "_totals=total.sum". */
  total: widgetOfKind("total"),
  /** The first rows of a list, or its first groups. */
  list: widgetOfKind("list"),
  /** The chart of a grouped list, as in "_group=createdAt.month&_chart=lines". */
  chart: widgetOfKind("chart"),
  median: medianWidget,
  weekly: weeklyWidget,
  top: topWidget,
  feed: feedWidget,
  latest: feedSource,
  custom: customWidget,
};
