// The browser uses these too, so they are apart from the code that reads a list's state.

/** Marks a URL that a plain form has made, with its empty and default values. */
export const UNTIDY = "_form";

/** A list's URL. Commas are left as they are, since people read and type them. */
export function withQuery(path: string, query: URLSearchParams): string {
  return query.size > 0 ? `${path}?${query.toString().replaceAll("%2C", ",")}` : path;
}

/** For a bulk action whose way back is not its list: the list's query. */
export const LIST_QUERY = "list";
