import type { Resource } from "../admin";
import type { Context } from "../context";
import { keyOf } from "../model/keys";
import { table } from "../model/table";
import { formatCount, inSentence, shorten } from "../wording";
import type { ListColumn } from "./column";
import { END } from "./keyset";
import { type ListQuery, listQuery } from "./list-query";
import { type ListState, writeListState } from "./list-state";
import { loadPage } from "./load-page";
import { loadTreePage } from "./load-tree-page";
import type { ColumnView, FilterView, ListView } from "./view";

// Counting is the one part of a list that grows with the table.
const COUNTED_UP_TO = 1000;
const LONGEST_CELL = 120;

export async function viewList(
  context: Context,
  resource: Resource,
  address: URLSearchParams,
): Promise<ListView> {
  const { list, model } = resource;
  const query = await listQuery(context, resource, address);
  const { state } = query;
  const [page, count, filters] = await Promise.all([
    (resource.tree ? loadTreePage : loadPage)(
      context,
      resource,
      query,
      list.columns.flatMap(({ paths }) => paths),
    ),
    table(context.db, model.name).count({ where: query.where, take: COUNTED_UP_TO + 1 }),
    describeFilters(context, resource, state),
  ]);

  const href = (changes: Partial<ListState>): string =>
    pathWith(resource.path, writeListState({ ...state, cursor: null, ...changes }));
  const [noun, nouns] = [inSentence(resource.label), inSentence(resource.plural)];
  return {
    path: resource.path,
    noun,
    nouns,
    returnUrl: address.size > 0 ? pathWith(resource.path, address) : null,
    notices: page.notice ? [...query.notices, page.notice] : query.notices,
    search: resource.search.length > 0 ? state.search : null,
    filters,
    kept: [...writeListState({ ...state, search: "", filters: {}, cursor: null })],
    clearHref: query.isNarrowed ? href({ search: "", filters: {} }) : null,
    columns: list.columns.map((column) => describeColumn(column, query, href)),
    linkColumn: Math.max(
      0,
      list.columns.findIndex(({ name }) => name === resource.title[0]?.name),
    ),
    rows: page.rows.map((row) => [
      keyOf(model, row),
      ...list.columns.map((column) => shorten(column.text(row, context.user), LONGEST_CELL)),
    ]),
    places: page.places,
    count: `${formatCount(Math.min(count, COUNTED_UP_TO))}${count > COUNTED_UP_TO ? "+" : ""} ${count === 1 ? noun : nouns}`,
    pages: {
      first: page.previous && href({}),
      previous: page.previous && href({ cursor: { side: "before", text: page.previous } }),
      next: page.next && href({ cursor: { side: "after", text: page.next } }),
      last: page.next && href({ cursor: { side: "before", text: END } }),
    },
  };
}

function pathWith(path: string, query: URLSearchParams): string {
  return query.size > 0 ? `${path}?${query.toString().replaceAll("%2C", ",")}` : path;
}

function describeFilters(context: Context, { list }: Resource, state: ListState): Promise<FilterView[]> {
  return Promise.all(
    list.filters.map(async (filter) => {
      const selection = state.filters[filter.name] ?? [];
      return {
        name: filter.name,
        label: filter.label,
        selection,
        ...(await filter.describe(selection, context)),
      };
    }),
  );
}

function describeColumn(
  { name, label, isNumber, tones, sortBy }: ListColumn,
  { order: [first] }: ListQuery,
  href: (changes: Partial<ListState>) => string,
): ColumnView {
  const direction = first?.descending ? "descending" : "ascending";
  const sorted = sortBy && first?.path.name === sortBy.name ? direction : undefined;
  const sortHref = sortBy && href({ sort: [{ column: name, descending: sorted === "ascending" }] });
  return { name, label, isNumber, tones, sortHref, sorted };
}
