// The browser uses these too, so they are apart from the code that reads a list's state.

/** Marks an address that a plain form has made, with its empty and default values. */
export const UNTIDY = "_form";

/** A list's address. Commas are left as they are, since people read and type them. */
export function addressOf(path: string, query: URLSearchParams): string {
  return query.size > 0 ? `${path}?${query.toString().replaceAll("%2C", ",")}` : path;
}
