import type { ReactNode } from "react";
import type { ListView } from "../../lib/engine/lists/view";
import type { FormAction } from "../../lib/web/answer";
import type { TableProps } from "./record-table";
import type { ListEditing } from "./use-list-editing";

/** What a plugin's component gets, which draws a list's rows. There is at least one. */
export interface LayoutProps {
  view: ListView;
  /** The path of the record to highlight. */
  edited: string;
  editing: ListEditing;
  /** Makes a form post to an action. Add the action's name to `hidden`, which has the resource and the way back. */
  post: { action: FormAction; hidden: Record<string, string> };
  /** The usual table, with its pager and its bulk actions. */
  renderTable: (
    changes?: Partial<Pick<ListView, "rows" | "places">>,
    extra?: TableProps["extra"],
  ) => ReactNode;
}

/** What a plugin's control in the toolbar gets, also in a related list. `data` is from its extension's `control`. */
export interface ControlProps {
  view: ListView;
  resource: string;
  data: object;
}
