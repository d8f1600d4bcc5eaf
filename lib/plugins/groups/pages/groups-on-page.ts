import type { ListRequest } from "../../../next/plugin";
import { loadGroups } from "../load-groups";
import type { Groups } from "../types";

const loaded = new WeakMap<URLSearchParams, Promise<Groups>>();

/** The groups of a list's page. Its parts, such as the table and a chart, share one query. */
export function groupsOnPage({ context, resource, query }: ListRequest): Promise<Groups> {
  const groups = loaded.get(query) ?? loadGroups(context, resource, query);
  loaded.set(query, groups);
  return groups;
}
