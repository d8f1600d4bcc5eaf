import type { ReactNode } from "react";
import { writeListState } from "../../engine/lists/list-state";
import { withQuery } from "../../engine/lists/list-url";
import { Refusal } from "../../engine/refusal";
import { requireResource } from "../../next/mount";
import type { ListRequest, WebPlugin } from "../../next/plugin";
import { sessionRoute } from "../../next/routes/session-routes";
import { Arrivals } from "./components/arrivals";
import { countChanges, livePath } from "./count-changes";

const changes = sessionRoute(async (context, query, [name = "", since = ""]) =>
  Response.json(await countChanges(context, requireResource(context.admin, name), query, readTime(since))),
);

export const web: WebPlugin = {
  parts: { aboveRows },
  routes: { "changes/[resource]/[since]": { GET: changes } },
};

function aboveRows({ context, resource, state, view }: ListRequest): ReactNode {
  if (!livePath(context, resource)) return null;
  const route = `${context.admin.urls.root}/api/changes/${encodeURIComponent(resource.name)}/${view.shownAt}`;
  return <Arrivals href={withQuery(route, writeListState({ ...state, cursor: null }))} />;
}

/** Thirteen digits reach the year 2286. JavaScript has times that PostgreSQL lacks. */
function readTime(text: string): Date {
  if (/^\d{1,13}$/.test(text)) return new Date(Number(text));
  throw new Refusal("The time must be a number of milliseconds since 1970.");
}
