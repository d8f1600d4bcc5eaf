import type { Metadata } from "next";
import { redirect } from "next/navigation";
import { RecordList } from "@/components/list/record-list";
import { PageHeader } from "@/components/shell/page-header";
import { Dropdown } from "@/components/ui/dropdown";
import { Plus } from "@/components/ui/icons";
import { FORMATS } from "@/lib/engine/transfer/export";
import { viewForm } from "@/lib/engine";
import type { Resource } from "@/lib/engine/admin";
import { loadFilterPanel } from "@/lib/engine/lists/filter-panel";
import { addressOf, readListState, UNTIDY, writeListState } from "@/lib/engine/lists/list-state";
import { asRowEditor } from "@/lib/engine/lists/row-editor";
import { viewList } from "@/lib/engine/lists/view-list";
import { withReturnUrl } from "@/lib/engine/return-url";
import { readEdited } from "@/lib/web/flash";
import { pack } from "@/lib/web/packed";
import { queryOf, type RouteProps } from "@/lib/web/page-props";
import { findResource, requestAddress, requireResource } from "@/lib/web/request-context";
import { adminPage } from "../admin-page";
import { PageFlash } from "../page-flash";
import { changeViewAction, editRowAction } from "./actions";

type Props = RouteProps<"resource">;

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: findResource((await params).resource)?.plural };
}

export default adminPage(async (context, props: Props) => {
  const { resource: name } = await props.params;
  const resource = requireResource(name);
  const query = await queryOf(props);
  if (query.has(UNTIDY)) tidyAddress(resource, query);

  const view = await viewList(context, resource, query);
  const key = view.rows.find(([each]) => each === query.get("edit"))?.[0];
  const exported = writeListState({ ...readListState(resource.list, query).state, cursor: null });
  const isFilterOpen = view.filters.some((filter) => filter.name === query.get("open"));
  return (
    <div className="page">
      <PageHeader title={resource.plural}>
        <Dropdown label="Export" align="right" narrow>
          {Object.entries(FORMATS).map(([format, { label }]) => (
            <a
              key={format}
              href={addressOf(`${view.path}/export`, new URLSearchParams([["format", format], ...exported]))}
              download
              className="option"
            >
              {label}
            </a>
          ))}
        </Dropdown>
        {view.mayCreate && (
          <>
            <a className="button" href={withReturnUrl(`${view.path}/import`, view.returnUrl)}>
              Import
            </a>
            {resource.listLinks.map(({ href, label }) => (
              <a key={href} className="button" href={withReturnUrl(href, view.returnUrl)}>
                {label}
              </a>
            ))}
            <a className="button button-primary" href={withReturnUrl(`${view.path}/new`, view.returnUrl)}>
              <Plus /> New {view.noun}
            </a>
          </>
        )}
      </PageHeader>
      <PageFlash />
      <RecordList
        packed={pack(view)}
        resource={name}
        address={await requestAddress()}
        edited={await readEdited()}
        panel={isFilterOpen ? await loadFilterPanel(context, resource, query) : null}
        editor={
          key === undefined ? null : asRowEditor(resource, await viewForm(context, resource.form, { key }))
        }
        editRow={editRowAction}
        changeView={changeViewAction}
      />
    </div>
  );
}, editRowAction);

/** Without JavaScript the toolbar sends every control, used or not. That is no address to bookmark. */
function tidyAddress({ list, path }: Resource, query: URLSearchParams): void {
  const { state, notices } = readListState(list, query);
  if (notices.length > 0) return;
  const opened = [...query].filter(
    ([name, value]) => value !== "" && query.has("open") && ["open", "find"].includes(name),
  );
  redirect(addressOf(path, new URLSearchParams([...writeListState(state), ...opened])));
}
