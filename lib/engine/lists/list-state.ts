// All that a list shows is decided by its URL. This reads and writes that URL.
import { inSentence, msg, sentences } from "../i18n/translatable";
import { limits } from "../limits";
import { RETURN_URL } from "../return-url";
import { shorten } from "../wording";
import { ROW_ACTIONS } from "./actions/names";
import { withAskedColumns } from "./asked-columns";
import type { Selection } from "./filters/filter";
import type { List, ListExtension, Notice } from "./list";

export interface Sorting {
  column: string;
  descending: boolean;
}

export interface ListState {
  search: string;
  /** By filter name; only those in use. */
  filters: Record<string, Selection>;
  /** The texts of the plugins' parameters that are in use, by name. */
  added: Record<string, string>;
  /** Empty for the list's own order. */
  sort: Sorting[];
  size: number;
  /** The size that a URL need not name, if the list has one of its own. */
  usualSize?: number;
  /** Empty for the columns that are shown at first. */
  columns: string[];
  /** Counts every match, however many there are. */
  exactCount: boolean;
  cursor: { side: "after" | "before"; text: string } | null;
}

/** No filter can have one of these names. Those after "before" are no part of the state. */
export const OWN_PARAMETERS = [
  "q",
  "sort",
  "size",
  "columns",
  "total",
  "after",
  "before",
  "open",
  "find",
  "edit",
  ROW_ACTIONS,
  "format",
  "fields",
  "exclude",
  "include",
];

export const DEFAULT_SIZE = 50;
export const MOST_SORTS = 3;
const LONGEST_SEARCH = 200;

export const UNKNOWN_COLUMN: Notice = {
  text: msg("The address names a column that this list does not have, so it was left out."),
  error: msg("The address names a column that this list does not have."),
};

/** What cannot be applied is left out, and `notices` says so. */
export function readListState(given: List, query: URLSearchParams): { state: ListState; notices: Notice[] } {
  const list = withAskedColumns(given, query);
  const notices: Notice[] = [];
  const side = (["after", "before"] as const).find((name) => query.get(name));
  const state = {
    search: readSearch(query.get("q") ?? "", notices),
    filters: readFilters(list, query, notices),
    added: readAdded(list.extensions, query, notices),
    sort: readSort(list, query.getAll("sort").join(), notices),
    size: readSize(query.get("size"), notices) ?? list.size ?? DEFAULT_SIZE,
    usualSize: list.size,
    columns: readColumns(list, query.getAll("columns").join(), notices),
    exactCount: query.get("total") === "exact",
    cursor: side ? { side, text: query.get(side) ?? "" } : null,
  };
  return { state, notices };
}

/** The notices that mean that the list holds more records than its URL asks for. */
export function wideningNotices(list: List, query: URLSearchParams): Notice[] {
  const notices: Notice[] = [];
  readSearch(query.get("q") ?? "", notices);
  readFilters(list, query, notices);
  readAdded(narrowingExtensions(list), query, notices);
  return notices;
}

export function narrowingExtensions({ extensions }: List): ListExtension[] {
  return extensions.filter(({ where }) => where);
}

/** Of the plugins' parameters, only those that narrow the list. */
export function narrowingTexts(list: List, { added }: ListState): ListState["added"] {
  return Object.fromEntries(
    narrowingExtensions(list).map(({ parameter }) => [parameter, added[parameter] ?? ""]),
  );
}

export function writeListState({
  search,
  filters,
  added,
  sort,
  size,
  usualSize = DEFAULT_SIZE,
  columns,
  exactCount,
  cursor,
}: ListState): URLSearchParams {
  const query = new URLSearchParams(search ? { q: search } : {});
  for (const [parameter, value] of Object.values(filters).flat()) query.append(parameter, value);
  for (const [parameter, text] of Object.entries(added)) if (text) query.set(parameter, text);
  if (sort.length > 0)
    query.set("sort", sort.map(({ column, descending }) => (descending ? "-" : "") + column).join());
  if (size !== usualSize) query.set("size", String(size));
  if (columns.length > 0) query.set("columns", columns.join());
  if (exactCount) query.set("total", "exact");
  if (cursor) query.set(cursor.side, cursor.text);
  return query;
}

/** Without JavaScript the toolbar sends every control. This leaves out the unused ones, or is null if one is wrong. */
export function tidyListQuery(list: List, query: URLSearchParams): URLSearchParams | null {
  const { state, notices } = readListState(list, query);
  const opened = [...query].filter(
    ([name, value]) => value !== "" && query.has("open") && ["open", "find"].includes(name),
  );
  return notices.length > 0 ? null : new URLSearchParams([...writeListState(state), ...opened]);
}

function readSearch(text: string, notices: Notice[]): string {
  const search = text.replace(/\p{Cc}/gu, " ").trim();
  if (search.length <= LONGEST_SEARCH) return search;
  notices.push({
    text: msg("Only the first {count, number} characters were searched for.", { count: LONGEST_SEARCH }),
  });
  return shorten(search, LONGEST_SEARCH + 1)
    .slice(0, -1)
    .trim();
}

function readFilters(list: List, query: URLSearchParams, notices: Notice[]): ListState["filters"] {
  // A plain form sends its unused controls too, and those ask for nothing.
  const asked = new URLSearchParams(
    [...query].filter(([name, value]) => value !== "" && name !== RETURN_URL),
  );
  // A hidden filter gets the same message as an unknown one, so the message does not reveal it.
  if (unknownParameter(list, asked) !== undefined)
    notices.push({
      text: msg("The address names a filter that this list does not have, so it was left out."),
    });
  const selections = list.filters.map((filter): [string, Selection] => {
    const given = filter.parameters.flatMap((parameter) =>
      [...new Set(query.getAll(parameter))]
        .filter(Boolean)
        .map((value): Selection[number] => [parameter, value]),
    );
    const selection = given
      .slice(0, limits.pageSize)
      .filter(([parameter, value]) => filter.accepts(parameter, value));
    if (given.length > limits.pageSize) {
      const error = msg("A filter takes up to {limit, number} values.", { limit: limits.pageSize });
      notices.push({ text: sentences(error, msg("The rest were left out.")), error });
    } else if (selection.length < given.length) {
      const field = inSentence(filter.label);
      notices.push({
        text: msg("The address has a value for {field} that is not valid, so it was left out.", { field }),
        error: msg("The address has a value for {field} that is not valid.", { field }),
      });
    }
    return [filter.name, selection];
  });
  return Object.fromEntries(selections.filter(([, selection]) => selection.length > 0));
}

function readAdded(
  extensions: ListExtension[],
  query: URLSearchParams,
  notices: Notice[],
): ListState["added"] {
  const texts = extensions.map((extension) => {
    const values = query.getAll(extension.parameter).filter(Boolean);
    return [extension.parameter, values.length > 0 ? extension.read(values, notices) : ""];
  });
  return Object.fromEntries(texts.filter(([, text]) => text));
}

function readSort({ columns }: List, text: string, notices: Notice[]): Sorting[] {
  const given = text.split(",").filter(Boolean);
  const sort: Sorting[] = [];
  for (const part of given) {
    const column = part.replace(/^-/, "");
    const isSortable = columns.some(({ name, sortBy }) => name === column && sortBy);
    const isRepeated = sort.some((earlier) => earlier.column === column);
    if (isSortable && !isRepeated && sort.length < MOST_SORTS)
      sort.push({ column, descending: part !== column });
  }
  // A hidden field gets the same message as an unknown one, so the message does not reveal it.
  if (sort.length < new Set(given.map((part) => part.replace(/^-/, ""))).size) {
    const error = msg("A list is sorted by up to {count, number} of its columns.", { count: MOST_SORTS });
    notices.push({ text: sentences(error, msg("The rest of that order was left out.")), error });
  }
  return sort;
}

function readColumns({ columns }: List, text: string, notices: Notice[]): string[] {
  const given = new Set(text.split(",").filter(Boolean));
  const chosen = columns.filter(({ name }) => given.has(name));
  if (chosen.length < given.size) notices.push(UNKNOWN_COLUMN);
  return columns.every((column) => chosen.includes(column) === column.shown)
    ? []
    : chosen.map(({ name }) => name);
}

function readSize(text: string | null, notices: Notice[]): number | undefined {
  if (!text) return undefined;
  const size = /^\d+$/.test(text) ? Number(text) : 0;
  if (size >= 1 && size <= limits.pageSize) return size;
  notices.push({ text: msg("A page holds from 1 to {limit, number} rows.", { limit: limits.pageSize }) });
  return size > limits.pageSize ? limits.pageSize : undefined;
}

/** The query of a return URL, if that is this list. */
export function queryIn(url: string | null, path: string): URLSearchParams | null {
  const [, pathname, query] = /^([^?]*)\??(.*)$/s.exec(url ?? path) ?? [];
  return pathname === path ? new URLSearchParams(query) : null;
}

export function unknownParameter({ filters, extensions }: List, query: URLSearchParams): string | undefined {
  const own = [...OWN_PARAMETERS, ...extensions.map(({ parameter }) => parameter)];
  return [...query.keys()].find(
    (name) => !own.includes(name) && !filters.some(({ parameters }) => parameters.includes(name)),
  );
}
