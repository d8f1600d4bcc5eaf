import type { List } from "./list";

/** The list with those of its `moreColumns` that the URL names. */
export function withAskedColumns(list: List, query: URLSearchParams): List {
  const asked = query.getAll("columns").flatMap((text) => text.split(","));
  const others = asked.filter((name) => !list.columns.some((column) => column.name === name));
  const added = others.length > 0 && list.moreColumns?.(others);
  return added ? { ...list, columns: [...list.columns, ...added] } : list;
}
