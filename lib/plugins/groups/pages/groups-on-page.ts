import { isTimeout } from "../../../engine/drafts/refused-write";
import type { ListRequest } from "../../../next/plugin";
import { loadGroups } from "../load-groups";
import type { Groups } from "../types";

const loaded = new WeakMap<URLSearchParams, Promise<Groups | null>>();

/** The groups of a list's page. Its parts, such as the table and a chart, share one query. Null if that took too long. */
export function groupsOnPage({ context, resource, query }: ListRequest): Promise<Groups | null> {
  const groups =
    loaded.get(query) ??
    loadGroups(context, resource, query).catch((error: Error) =>
      isTimeout(error) ? null : Promise.reject(error),
    );
  loaded.set(query, groups);
  return groups;
}
