// What can be pinned of a list.
import type { Context } from "../../../engine/context";
import { hasPlugin } from "../../../engine/declarations/check-plugins";
import { translator } from "../../../engine/i18n/translate";
import { listFor } from "../../../engine/lists/list-for-user";
import {
  type ListState,
  narrowingTexts,
  readListState,
  writeListState,
} from "../../../engine/lists/list-state";
import { CHART } from "../../charts/chart";
import { titleOfChart } from "../../charts/describe-chart";
import { GROUP, TOTALS } from "../../groups/names";
import { readAsked } from "../../groups/parameters";
import type { Kind } from "../list-card";
import type { Source } from "../source";

export interface Offer {
  value: string;
  label: string;
  /** What the pin is called unless the user says otherwise. */
  name: string;
  kind: Kind;
  query: string;
}

/** The first is what the list's page shows. */
export function offersOf(context: Context, { resource, query }: Source): [Offer, ...Offer[]] {
  const t = translator(context.user);
  const list = listFor(context, resource);
  const { state } = readListState(list, query);
  const asked = hasPlugin(context.admin, "groups") ? readAsked(context, resource, state) : undefined;
  const totals = asked?.totals ?? [];
  const nouns = t.text(resource.plural);
  const queryWith = (changes: Partial<ListState>): string =>
    writeListState({ ...state, cursor: null, exactCount: false, ...changes }).toString();
  // A figure needs no order, columns or groups. Without them, more roles can apply its query.
  const figureQuery = (added: ListState["added"] = {}): string =>
    queryWith({ sort: [], columns: [], added: { ...narrowingTexts(list, state), ...added } });

  const figure = t.text(totals.find(({ name }) => name === asked?.figure)?.label ?? nouns);
  const groupings = asked?.dimensions.map(({ label }) => t.text(label)) ?? [];
  const name = state.added[GROUP] ? titleOfChart(t, figure, groupings) : nouns;
  const ofList: Offer = {
    value: "list",
    label: t(state.added[GROUP] ? "The first groups" : "The first rows"),
    name,
    kind: "list",
    query: queryWith({}),
  };
  const figures: Offer[] = [
    { value: "count", label: t("The count"), name: nouns, kind: "count", query: figureQuery() },
    ...totals.map((total): Offer => {
      const label = t.text(total.label);
      return {
        value: total.name,
        label,
        name: label,
        kind: "total",
        query: figureQuery({ [TOTALS]: total.name }),
      };
    }),
  ];
  if (!state.added[GROUP] || !hasPlugin(context.admin, "charts")) return [ofList, ...figures];
  const chart: Offer = {
    value: "chart",
    label: t("The chart"),
    name,
    kind: "chart",
    query: queryWith({ sort: [], columns: [], added: { [CHART]: "bars", ...state.added } }),
  };
  return state.added[CHART] ? [chart, ofList, ...figures] : [ofList, chart, ...figures];
}
