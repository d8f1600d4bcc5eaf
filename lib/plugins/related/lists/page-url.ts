// A related list keeps its parameters in the record's URL, as in `_tickets.status=OPEN`. The browser uses this too.
import { withQuery } from "../../../engine/lists/list-url";

/** In a list's query: shows the form that attaches records. */
export const ATTACH = "_attach";

/** Names the list that a toolbar is for. */
export const RELATION = "_relation";

export function queryOf(url: string): URLSearchParams {
  return new URLSearchParams(/\?([^#]*)/.exec(url)?.[1]);
}

/** The query that the list would have on a page of its own. */
export function listQueryIn(pageUrl: string, relation: string): URLSearchParams {
  const prefix = `_${relation}.`;
  const own = [...queryOf(pageUrl)].filter(([name]) => name.startsWith(prefix));
  return new URLSearchParams(own.map(([name, value]) => [name.slice(prefix.length), value]));
}

/** The page's URL with that list in this state, and all else as it is. */
export function withListQuery(pageUrl: string, relation: string, query: URLSearchParams): string {
  const prefix = `_${relation}.`;
  const others = [...queryOf(pageUrl)].filter(([name]) => !name.startsWith(prefix));
  const own = [...query].map(([name, value]) => [prefix + name, value]);
  return withQuery(pageUrl.replace(/[?#].*/s, ""), new URLSearchParams([...others, ...own]));
}

/** The page's URL with no list's editor, menu or filter open. */
export function withNothingOpen(pageUrl: string): string {
  const kept = [...queryOf(pageUrl)].filter(
    ([name]) => !/^_\w+\.(edit|open|find|_actions|_attach)$/.test(name),
  );
  return withQuery(pageUrl.replace(/[?#].*/s, ""), new URLSearchParams(kept));
}
