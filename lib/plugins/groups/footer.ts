// The totals under a list's columns.
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { translator } from "../../engine/i18n/translate";
import { countRecords } from "../../engine/lists/count";
import type { List } from "../../engine/lists/list";
import type { ListQuery } from "../../engine/lists/list-query";
import type { FooterFigure, TableView } from "../../engine/lists/view";
import { totalsOf } from "./load-groups";
import { TOTALS } from "./names";
import { readAsked } from "./parameters";
import { nameOfFunction } from "./totals/find-total";

export function withFooter(viewRows: List["viewRows"]): List["viewRows"] {
  return async (context, resource, query, columns) => {
    const [shown, footer] = await Promise.all([
      viewRows(context, resource, query, columns),
      viewFooter(context, resource, query),
    ]);
    return { ...shown, table: { ...shown.table, footer } };
  };
}

async function viewFooter(
  context: Context,
  resource: Resource,
  query: ListQuery,
): Promise<TableView["footer"]> {
  const { state, where } = query;
  if (readAsked(context, resource, state).totals.length === 0) return undefined;
  // Declared totals must not slow down a long list, so its page asks for them after it is shown.
  const isAsked = state.exactCount || state.added[TOTALS];
  if (isAsked || !(await countRecords(context, resource, where)).isCapped)
    return { figures: await loadFooter(context, resource, query) };
  return { href: `${context.admin.urls.root}/api/totals/${encodeURIComponent(resource.name)}/${Date.now()}` };
}

export async function loadFooter(
  context: Context,
  resource: Resource,
  query: ListQuery,
): Promise<FooterFigure[]> {
  const t = translator(context.user);
  const { all } = await totalsOf(context, resource, query);
  return readAsked(context, resource, query.state).totals.map(({ name, label, quantity, take }) => ({
    column: query.list.columns.find(
      (column) =>
        column.name === quantity.name ||
        (!column.isComputed && !column.many && column.paths[0]?.name === quantity.name),
    )?.name,
    label: t.text(label),
    shortLabel: t.text(nameOfFunction(quantity, take)),
    texts: all.amounts[name]?.map(({ text }) => text) ?? [],
  }));
}
