import type { ReactNode } from "react";
import { ChangeCard } from "../../../components/history/change-card";
import { EraseButton } from "../../../components/history/erase-button";
import { PageHeader } from "../../../components/shell/page-header";
import { HiddenFields } from "../../../components/ui/hidden-fields";
import { viewLogEntry } from "../../engine/history/view-history";
import { postTo, type ResourceRequest } from "../page-request";
import { PageFlash } from "./page-flash";
import { renderParts } from "./parts";

export async function LogEntryPage(request: ResourceRequest): Promise<ReactNode> {
  const { context, resource, id, returnUrl, t } = request;
  const erase = postTo(request, "eraseFromLog", { entry: id });
  const { title, change, historyHref, mayErase } = await viewLogEntry(context, id);
  return (
    <div className="page max-w-3xl">
      <PageHeader
        title={title}
        trail={[{ href: returnUrl ?? resource.path, label: t.text(resource.plural) }]}
      >
        {historyHref && (
          <a href={historyHref} className="button">
            {t("The record’s history")}
          </a>
        )}
        {mayErase && (
          <form action={erase.action}>
            <HiddenFields values={erase.hidden} />
            <EraseButton t={t} />
          </form>
        )}
      </PageHeader>
      <PageFlash request={request} />
      <ChangeCard t={t} change={change}>
        {await renderParts(request.mount, "belowChange", { ...request, change })}
      </ChangeCard>
    </div>
  );
}
