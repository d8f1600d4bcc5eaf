import { countWidget } from "./count";
import { feedSource, feedWidget } from "./feed";
import { topWidget } from "./top";
import { weeklyWidget } from "./weekly";

/** What a dashboard is declared from. */
export const widget = {
  count: countWidget,
  weekly: weeklyWidget,
  top: topWidget,
  feed: feedWidget,
  latest: feedSource,
};
