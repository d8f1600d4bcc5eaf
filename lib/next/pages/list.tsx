import type { ReactNode } from "react";
import { RecordList } from "../../../components/lazy";
import { PageHeader } from "../../../components/shell/page-header";
import { Plus } from "../../../components/ui/icons";
import { may } from "../../engine/access/rules";
import { inSentence } from "../../engine/i18n/translatable";
import { listFor } from "../../engine/lists/list-for-user";
import { readListState, tidyListQuery } from "../../engine/lists/list-state";
import { withQuery, UNTIDY } from "../../engine/lists/list-url";
import { loadOpened } from "../../engine/lists/load-opened";
import { viewList } from "../../engine/lists/view-list";
import { withReturnUrl } from "../../engine/return-url";
import { readEdited } from "../../web/flash";
import { pack } from "../../web/packed";
import { redirectTo } from "../../web/request";
import { postTo, type ResourceRequest } from "../page-request";
import { PageFlash } from "./page-flash";
import { renderParts } from "./parts";

const PLACES = ["listButtons", "listTools", "aboveRows", "listBody"] as const;

export async function ListPage(request: ResourceRequest): Promise<ReactNode> {
  const { context, resource, query, url, t } = request;
  const list = listFor(context, resource);
  const tidy = query.has(UNTIDY) && tidyListQuery(list, query);
  if (tidy) await redirectTo(withQuery(resource.path, tidy));

  const view = await viewList(context, resource, query);
  const given = {
    ...request,
    returnUrl: view.returnUrl,
    list,
    state: readListState(list, query).state,
    view,
  };
  const [buttons, tools, above, body] = await Promise.all(
    PLACES.map((place) => renderParts(request.mount, place, given)),
  );
  return (
    <div className="page">
      <PageHeader title={t.text(resource.plural)}>
        {buttons}
        {may(context, resource.model, "create") &&
          resource.listLinks.map(({ href, label }) => (
            <a key={href} className="button" href={withReturnUrl(href, view.returnUrl)}>
              {t.text(label)}
            </a>
          ))}
        {view.mayCreate && (
          <a className="button button-primary" href={withReturnUrl(`${view.path}/new`, view.returnUrl)}>
            <Plus /> {t("New {noun}", { noun: inSentence(resource.label) })}
          </a>
        )}
      </PageHeader>
      <PageFlash request={request} />
      <RecordList
        packed={pack(view)}
        resource={resource.name}
        url={url}
        parts={{ tools, above, body }}
        edited={await readEdited()}
        opened={await loadOpened(context, resource, view, query)}
        runOnRow={postTo(request, "runOnRow")}
        editRow={postTo(request, "editRow")}
        changeView={postTo(request, "changeView")}
      />
    </div>
  );
}
