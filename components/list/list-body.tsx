import type { ComponentType, ReactNode } from "react";
import { ROW_ACTIONS } from "../../lib/engine/lists/actions/names";
import type { ListView, Opened } from "../../lib/engine/lists/view";
import { RETURN_URL, withReturnUrl } from "../../lib/engine/return-url";
import { type FormAction, RESOURCE_FIELD } from "../../lib/web/answer";
import { useSettings } from "../shell/settings";
import { useTranslator } from "../shell/translations";
import { EmptyState } from "../ui/empty-state";
import { Inbox, SearchX } from "../ui/icons";
import type { PostTarget } from "../ui/post-button";
import { BulkBar } from "./bulk-bar";
import type { LayoutProps } from "./layout-props";
import { useListHost } from "./list-host";
import { ListLink } from "./list-link";
import { Pager } from "./pager";
import { RecordTable } from "./record-table";
import { RowActions } from "./row-actions";
import { useListEditing } from "./use-list-editing";

export interface ListBodyProps {
  view: ListView;
  resource: string;
  /** The page's own URL, to which a row's editor is posted without JavaScript. */
  url: string;
  edited: string;
  opened: Opened;
  editRow: { action: FormAction; hidden: Record<string, string> };
  runOnRow: PostTarget;
}

/** A list's records, with all that can be done to them. */
export function ListBody({
  view,
  resource,
  url,
  edited,
  opened,
  editRow,
  runOnRow,
}: ListBodyProps): ReactNode {
  const host = useListHost();
  function hrefWith(parameter?: string): string {
    const own = (view.returnUrl ?? view.path) + (parameter ? (view.returnUrl ? "&" : "?") + parameter : "");
    return host?.hrefOf(own) ?? own;
  }
  const returnUrl = host ? hrefWith() : view.returnUrl;
  const hidden = { [RESOURCE_FIELD]: resource, [RETURN_URL]: hrefWith() };
  const bulkForm = `bulk${host?.id ?? ""}`;
  const { row, editor } = opened;
  const actionsHref = (key: string): string =>
    key === row?.key ? hrefWith() : `${hrefWith(`${ROW_ACTIONS}=${key}`)}#row-actions`;
  const editing = useListEditing({
    view,
    editor,
    action: editRow.action,
    url,
    hidden: { ...hidden, ...editRow.hidden },
    hrefWith,
  });
  const Layout = useSettings().listLayouts?.[view.layout ?? ""] as ComponentType<LayoutProps> | undefined;
  const renderTable: LayoutProps["renderTable"] = (changes, extra) => (
    // The key clears the ticked rows when the list or its page changes.
    <div key={view.returnUrl} data-ticks className="group/list flex flex-col gap-3 [counter-reset:ticked]">
      <div className="card overflow-hidden">
        <RecordTable
          view={{ ...view, ...changes, returnUrl }}
          extra={extra}
          edited={edited}
          tickForm={view.actions.length > 0 ? bulkForm : undefined}
          renderEditable={editing.renderCell}
          renderBelow={(key) =>
            key === row?.key ? (
              <RowActions
                row={row}
                action={runOnRow.action}
                path={view.path}
                returnUrl={returnUrl}
                hidden={{ ...hidden, ...runOnRow.hidden }}
                span={view.columns.length + (extra ? 3 : 2)}
              />
            ) : (
              editing.renderEditor(key)
            )
          }
          actionsHref={view.hasRowActions ? actionsHref : undefined}
          openedRow={row?.key}
        />
        <Pager view={view} />
      </div>
      <BulkBar id={bulkForm} view={view} returnUrl={returnUrl} />
    </div>
  );
  return (
    <>
      {view.rows.length === 0 ? (
        <div className="card">
          <EmptyList view={view} />
        </div>
      ) : Layout ? (
        <Layout {...{ view, edited, editing, renderTable }} post={{ action: editRow.action, hidden }} />
      ) : (
        renderTable()
      )}
      {editing.message}
    </>
  );
}

function EmptyList({ view }: { view: ListView }): ReactNode {
  const t = useTranslator();
  const [title, advice] = view.isTooSlow
    ? [
        t("The database took too long over this."),
        t("Remove a condition, or add one that leaves fewer records, such as a recent date."),
      ]
    : [t("No {nouns} match", { nouns: view.nouns }), t("Try other words, or fewer filters.")];
  return (view.clearHref ?? view.isTooSlow) && !view.outOfReach ? (
    <EmptyState icon={<SearchX />} title={title}>
      <p>{advice}</p>
      <ListLink className="button" href={view.clearHref ?? view.path}>
        {t("Clear search and filters")}
      </ListLink>
    </EmptyState>
  ) : (
    <EmptyState
      icon={<Inbox />}
      title={t(view.outOfReach ? "No {nouns} for you to see" : "No {nouns} yet", { nouns: view.nouns })}
    >
      {view.outOfReach && <p>{view.outOfReach}</p>}
      {view.mayCreate && (
        <a className="button" href={withReturnUrl(`${view.path}/new`, view.returnUrl)}>
          {t("Add the first {noun}", { noun: view.noun })}
        </a>
      )}
    </EmptyState>
  );
}
