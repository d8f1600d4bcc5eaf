// The browser uses these too.
import { withQuery } from "../../engine/lists/list-url";

export const WHERE = "_where";

/** The builder's page below a resource. No record's key starts with an underscore. */
export const BUILDER_PAGE = "_conditions";

/** A list's URL with these conditions in place of its own, and at its first page. */
export function withWhere(url: string, where: string): string {
  const [path = "", text] = url.split("?");
  const query = new URLSearchParams(text);
  for (const name of [WHERE, "after", "before"]) query.delete(name);
  if (where) query.set(WHERE, where);
  return withQuery(path, query);
}
