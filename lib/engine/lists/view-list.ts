import { readable } from "../access/readable";
import { grantOf, may, whereGranted } from "../access/rules";
import { scanRule } from "../access/scan-rule";
import type { Resource } from "../admin";
import type { Context } from "../context";
import { isTimeout } from "../drafts/refused-write";
import { translateChoice } from "../fields/kind";
import { countOf, inSentence } from "../i18n/translatable";
import { type Translator, translator } from "../i18n/translate";
import { drawingOf } from "../icons";
import { sendApart, withSharedReads } from "../model/shared-reads";
import { hasOnlyShortTerms } from "../records/search-terms";
import { actionsOf } from "./actions/actions";
import { ROW_ACTIONS } from "./actions/names";
import type { ListColumn } from "./column";
import { type Count, countRecords } from "./count";
import { END } from "./keyset";
import { listQuery, type ListQuery } from "./list-query";
import { DEFAULT_SIZE, type ListState, MOST_SORTS, narrowingExtensions, writeListState } from "./list-state";
import { withQuery, UNTIDY } from "./list-url";
import type { Page } from "./load-page";
import { findViews } from "./saved-views";
import { describeTabs } from "./tabs";
import type { ColumnView, DisplayView, FilterView, ListView } from "./view";
import { shownColumns } from "./view-table";

type Href = (changes: Partial<ListState>) => string;

/** These open something on the page, and are not part of the way back to it. */
const PASSING = ["open", "find", "edit", ROW_ACTIONS, UNTIDY];

const NO_PAGE: Page = { rows: [], previous: null, next: null };

/** If the database ends the query of a search or a condition, the user still needs the toolbar to ask for less. */
export async function viewList(
  context: Context,
  resource: Resource,
  searchParams: URLSearchParams,
): Promise<ListView> {
  try {
    return await withSharedReads(context, () => loadList(context, resource, searchParams, false));
  } catch (error) {
    if (!isTimeout(error)) throw error;
    const view = await withSharedReads(context, () => loadList(context, resource, searchParams, true));
    if (!view.clearHref && Object.keys(view.added).length === 0) throw error;
    return { ...view, isTooSlow: true };
  }
}

async function loadList(
  context: Context,
  resource: Resource,
  searchParams: URLSearchParams,
  skipsRows: boolean,
): Promise<ListView> {
  const shownAt = Date.now();
  const query = await listQuery(context, resource, searchParams);
  const { state } = query;
  const href: Href = (changes) =>
    withQuery(resource.path, writeListState({ ...state, cursor: null, ...changes }));
  const columns = shownColumns(query);
  const hasNoRows =
    skipsRows || query.list.extensions.some((each) => each.replacesRows && state.added[each.parameter]);
  const noRows = { path: resource.path, columns: [], linkColumn: 0, rows: [], marks: [] };
  const loading = hasNoRows
    ? Promise.resolve({ table: noRows, page: NO_PAGE })
    : query.list.viewRows(context, resource, query, columns);
  async function countMatches(): Promise<Count> {
    if (hasNoRows) return { count: 0 };
    // Such a search may read the whole table. If all its matches are on this page, once is enough.
    const page = hasOnlyShortTerms(state.search) ? (await loading).page : null;
    if (page && !page.next && !page.previous && !resource.tree) return { count: page.rows.length };
    // The rows need the same rule, so it is not sent apart.
    await scanRule(context, resource.model);
    return sendApart(() => countRecords(context, resource, query.where, { exact: state.exactCount }));
  }
  const [{ table, page }, { count, isCapped }, filters, saved, controls] = await Promise.all([
    loading,
    countMatches(),
    describeFilters(context, query, href),
    findViews(context, resource),
    Promise.all(
      query.list.extensions.flatMap(
        (each) => each.control?.(state.added[each.parameter] ?? "", context) ?? [],
      ),
    ),
  ]);

  const t = translator(context.user);
  const nouns = inSentence(resource.plural);
  const cleared = Object.fromEntries(narrowingExtensions(query.list).map(({ parameter }) => [parameter, ""]));
  const kept = new URLSearchParams([...searchParams].filter(([name]) => !PASSING.includes(name)));
  return {
    ...table,
    columns: table.columns.map((view) => ({ ...view, ...describeSorting(view.name, query, href) })),
    noun: t.text(inSentence(resource.label)),
    nouns: t.text(nouns),
    mayCreate: resource.form.unfilled.length === 0 && may(context, resource.model, "create"),
    returnUrl: kept.size > 0 ? withQuery(resource.path, kept) : null,
    notices: [...query.notices.map(({ text }) => text), ...(page.notice ? [page.notice] : [])].map(t.text),
    search: resource.search.length > 0 ? state.search : null,
    filters,
    added: state.added,
    clearHref: query.isNarrowed
      ? href({ search: "", filters: {}, added: { ...state.added, ...cleared } })
      : null,
    outOfReach: count === 0 && !hasNoRows ? await explainNoAccess(context, resource) : null,
    display: describeDisplay(t, query, columns),
    tabs: describeTabs(context, resource, query, saved),
    // With the time, so that a list which is loaded again asks again.
    tabCountsHref: `${context.admin.urls.root}/api/tabs/${encodeURIComponent(resource.name)}?at=${shownAt}`,
    controls,
    links: query.list.extensions.flatMap(({ parameter, link }) => {
      if (!link || hasNoRows) return [];
      const { text, label, icon } = link(state.added[parameter] ?? "");
      const added = { ...state.added, [parameter]: text };
      return { href: href({ added }), label: t.text(label), drawing: drawingOf(icon) };
    }),
    actions: actionsOf(query.list)
      .filter(({ name, hasPage }) => !hasPage || query.list.pageActions[name]?.hasBulkPage)
      .map(({ name, label }) => ({ value: name, label: t.text(label) })),
    hasRowActions: actionsOf(query.list).some(({ isForSelection }) => !isForSelection),
    shownAt,
    count: isCapped ? t("{count, number}+ {nouns}", { count, nouns }) : t.text(countOf(resource, count)),
    exactCountHref: isCapped ? href({ exactCount: true, cursor: state.cursor }) : null,
    pages: {
      first: page.previous && href({}),
      previous: page.previous && href({ cursor: { side: "before", text: page.previous } }),
      next: page.next && href({ cursor: { side: "after", text: page.next } }),
      last: page.next && href({ cursor: { side: "before", text: END } }),
    },
  };
}

async function explainNoAccess(context: Context, { model }: Resource): Promise<string | null> {
  if (!whereGranted(context, model, "read")) return null;
  if ((await readable(context, model).count({ take: 1 })) > 0) return null;
  const t = translator(context.user);
  const { help } = grantOf(context, model);
  return help
    ? t.text(help)
    : t("Your role sees only some of them. If you expected any here, ask an administrator.");
}

function describeFilters(context: Context, { list, state }: ListQuery, href: Href): Promise<FilterView[]> {
  const t = translator(context.user);
  return Promise.all(
    list.filters.map(async (filter) => {
      const { [filter.name]: selection = [], ...others } = state.filters;
      const choices = filter.controls.choices.map((choice) => translateChoice(choice, context.user));
      const view = { name: filter.name, label: t.text(filter.label), selection, ...filter.controls, choices };
      if (selection.length === 0) return view;
      const text = (await filter.words(selection, context)).map(t.text).join(", ");
      return { ...view, chip: { text, removeHref: href({ filters: others }) } };
    }),
  );
}

function describeSorting(name: string, { list, state }: ListQuery, href: Href): Partial<ColumnView> {
  if (!list.columns.some((column) => column.name === name && column.sortBy)) return {};
  const declared = list.sort.map(({ path, descending }) => {
    const own = list.columns.find((each) => each.sortBy?.path.name === path.name && !each.sortBy.descending);
    return { column: own?.name ?? "", descending };
  });
  // What only breaks the ties of a field that has no column, such as a position, does not look sorted.
  const visible = declared.filter((_, index) => declared.slice(0, index + 1).every(({ column }) => column));
  const sort = state.sort.length > 0 ? state.sort : visible;
  const rank = sort.findIndex((each) => each.column === name);
  const flipped = { column: name, descending: sort[rank]?.descending === false };
  return {
    sorted: rank < 0 ? undefined : sort[rank]?.descending ? "descending" : "ascending",
    sortRank: rank >= 0 && sort.length > 1 ? rank + 1 : undefined,
    sortHref: href({ sort: [flipped] }),
    thenSortHref: href({
      sort: rank < 0 ? [...sort.slice(0, MOST_SORTS - 1), flipped] : sort.with(rank, flipped),
    }),
  };
}

function describeDisplay(t: Translator, { list, state }: ListQuery, shown: ListColumn[]): DisplayView {
  const atFirst = list.columns.filter(({ shown }) => shown).map(({ name }) => name);
  return {
    columns: list.columns.map((column) => ({
      name: column.name,
      label: t.text(column.label),
      shown: shown.includes(column),
      isAdded: column.isAdded,
      sortable: column.sortBy !== undefined,
    })),
    hasMore: list.moreColumns !== undefined,
    sort: writeListState(state).get("sort")?.split(",") ?? [],
    size: state.size,
    selects: list.extensions.flatMap(({ parameter: name, select }) => {
      if (!select) return [];
      const choices = select.choices.map(({ value, label }) => ({ value, label: t.text(label) }));
      return { name, label: t.text(select.label), value: state.added[name] ?? "", choices };
    }),
    defaults: { columns: atFirst.join(), size: String(list.size ?? DEFAULT_SIZE) },
  };
}
