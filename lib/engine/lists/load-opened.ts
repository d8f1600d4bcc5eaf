import type { Resource } from "../admin";
import type { Context } from "../context";
import { viewForm } from "../forms/submit-form";
import { ROW_ACTIONS } from "./actions/names";
import { viewActions } from "./actions/record-actions";
import { loadFilterPanel } from "./filter-panel";
import { asRowEditor } from "./row-editor";
import type { ListView, Opened } from "./view";

/** Each is looked up only when the URL asks for it, so a list costs no more for having it. */
export async function loadOpened(
  context: Context,
  resource: Resource,
  { rows, filters, display }: ListView,
  query: URLSearchParams,
): Promise<Opened> {
  const [key, other] = ["edit", ROW_ACTIONS].map(
    (name) => rows.find(([each]) => each === query.get(name))?.[0],
  );
  const open = query.get("open");
  const isFilterOpen = filters.some(({ name }) => name === open) || (open === "columns" && display.hasMore);
  return {
    panel: isFilterOpen ? await loadFilterPanel(context, resource, query) : null,
    editor: key ? asRowEditor(resource, await viewForm(context, resource.form, { key })) : null,
    row: other ? { key: other, actions: await viewActions(context, resource, other) } : null,
  };
}
