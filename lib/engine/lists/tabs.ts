// The tabs above a list: all of it, its declared views, and the saved ones.
import { ADMINISTRATOR } from "../access/rules";
import type { Resource } from "../admin";
import type { Context } from "../context";
import { isTimeout } from "../drafts/refused-write";
import { msg } from "../i18n/translatable";
import { translate } from "../i18n/translate";
import { countInWords } from "./count";
import { withQuery } from "./list-url";
import { isWhole } from "./list-for-user";
import { listQuery, type ListQuery } from "./list-query";
import { findViews, type SavedView, viewQuery } from "./saved-views";
import type { Tab } from "./view";

type TabView = Pick<SavedView, "name" | "query"> & Partial<SavedView>;

function tabViews({ user }: Context, list: ListQuery["list"], saved: SavedView[]): TabView[] {
  return [
    { name: translate(msg("All"), user), query: "" },
    ...list.views.map(({ name, query }) => ({ name: translate(name, user), query })),
    ...saved.filter(({ query }) => isWhole(list, new URLSearchParams(query))),
  ];
}

export function describeTabs(
  context: Context,
  { path }: Resource,
  { list, state }: ListQuery,
  saved: SavedView[],
): Tab[] {
  const { user } = context;
  const inAnyOrder = (query: string): string => query.split("&").sort().join("&");
  const present = inAnyOrder(viewQuery(state));
  return tabViews(context, list, saved).map(({ name, query, shared, id, userId }) => ({
    name,
    href: withQuery(path, new URLSearchParams(query)),
    current: inAnyOrder(query) === present,
    shared,
    id: userId === user.id || user.role === ADMINISTRATOR ? id : undefined,
  }));
}

/** By each tab's `href`. The page asks for these after it is shown, so that a list is no slower for having many tabs. */
export async function countTabs(context: Context, resource: Resource): Promise<Record<string, string>> {
  const whole = await listQuery(context, resource, new URLSearchParams());
  const counts: Record<string, string> = {};
  // One at a time, so that they leave connections free for pages.
  for (const { query } of tabViews(context, whole.list, await findViews(context, resource))) {
    const params = new URLSearchParams(query);
    const { where } = query === "" ? whole : await listQuery(context, resource, params);
    counts[withQuery(resource.path, params)] = await countInWords(context, resource, where).catch(
      (error: unknown) => (isTimeout(error) ? "" : Promise.reject(error as Error)),
    );
  }
  return counts;
}
