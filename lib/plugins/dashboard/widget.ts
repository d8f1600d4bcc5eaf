import type { Admin, Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import type { Declaration } from "../../engine/declaration";
import { checkedQuery } from "../../engine/lists/compile-list";
import { isWhole } from "../../engine/lists/list-for-user";
import { listQuery, type ListQuery } from "../../engine/lists/list-query";
import { Forbidden, nullIfForbidden, Refusal } from "../../engine/refusal";
import type { WidgetView } from "./view";

export type Widget = (context: Context) => Promise<WidgetView>;
export type WidgetDeclaration = (admin: Admin) => Widget;

/** Leaves out the widgets that read what this user may not. */
export async function viewDashboard(context: Context): Promise<WidgetView[]> {
  const views = await Promise.all(
    context.admin.widgets.map((widget) => widget(context).catch(nullIfForbidden)),
  );
  return views.filter((view) => view !== null);
}

/** Without a filter that this user lacks, the figure would not be what its label says. */
export async function wholeQuery(
  context: Context,
  resource: Resource,
  searchParams: URLSearchParams,
): Promise<ListQuery> {
  const query = await listQuery(context, resource, searchParams);
  if (!isWhole(query.list, searchParams)) throw new Forbidden("Your role has no such filter.");
  return query;
}

/** The list that a widget reads, and its query, checked. */
export function sourceOf(
  admin: Admin,
  declaration: Declaration,
  query = "",
): { resource: Resource; searchParams: URLSearchParams } {
  const resource = [...admin.resources.values()].find((each) => each.declaration === declaration);
  if (!resource)
    throw new Refusal(
      `resource("${declaration.model}") has no pages. Add it to the resources of createAdmin.`,
    );
  return { resource, searchParams: new URLSearchParams(checkedQuery(admin, resource, query)) };
}
