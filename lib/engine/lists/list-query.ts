import { authorize } from "../access/rules";
import type { Resource } from "../admin";
import type { Context } from "../context";
import { msg } from "../i18n/translatable";
import type { Row } from "../model/metadata";
import { searchWhere } from "../records/search";
import { Refusal } from "../refusal";
import { withAskedColumns } from "./asked-columns";
import { type SortKey, totalOrder } from "./keyset";
import type { List, Notice } from "./list";
import { listFor } from "./list-for-user";
import { type ListState, narrowingExtensions, readListState, unknownParameter } from "./list-state";

export interface ListQuery {
  /** The list as this user has it. */
  list: List;
  state: ListState;
  notices: Notice[];
  where: Row;
  /** Whether a search, a filter or a plugin's condition is in use. */
  isNarrowed: boolean;
  order: SortKey[];
}

/** Turns a list's URL into its query. Whatever reads a list starts here, so that no two can disagree. */
export async function listQuery(
  context: Context,
  resource: Resource,
  searchParams: URLSearchParams,
): Promise<ListQuery> {
  authorize(context, resource.model, "read");
  const list = withAskedColumns(listFor(context, resource), searchParams);
  const { state, notices } = readListState(list, searchParams);
  const narrowing = narrowingExtensions(list).filter(({ parameter }) => state.added[parameter]);
  const conditions = await Promise.all([
    ...(list.where ? [list.where] : []),
    searchWhere(context, resource.model, resource.search, state.search),
    ...list.filters.flatMap((filter) => {
      const selection = state.filters[filter.name];
      return selection ? [Promise.resolve(filter.where(selection, context))] : [];
    }),
    ...narrowing.map(async (each) => each.where?.(state.added[each.parameter] ?? "", context) ?? {}),
  ]);
  const chosen = state.sort.flatMap(({ column, descending }) => {
    const key = list.columns.find(({ name }) => name === column)?.sortBy;
    return key ? { path: key.path, descending: key.descending !== descending } : [];
  });
  const order = totalOrder(chosen.length > 0 ? chosen : list.sort, list.key);
  const isNarrowed = state.search !== "" || Object.keys(state.filters).length > 0 || narrowing.length > 0;
  return { list, state, notices, isNarrowed, where: { AND: conditions }, order };
}

/** For a program, which would not see a notice: a filter that was left out would give it the wrong records. */
export async function strictListQuery(
  context: Context,
  resource: Resource,
  searchParams: URLSearchParams,
): Promise<ListQuery> {
  const query = await listQuery(context, resource, searchParams);
  const unknown = unknownParameter(query.list, searchParams);
  if (unknown !== undefined) throw new Refusal(msg('This list has no filter "{name}".', { name: unknown }));
  const [notice] = query.notices;
  if (notice) throw new Refusal(notice.error ?? notice.text);
  return query;
}
