import type { ReactNode } from "react";
import { ChangeCard } from "../../../components/history/change-card";
import { PageHeader } from "../../../components/shell/page-header";
import { EmptyState } from "../../../components/ui/empty-state";
import { History } from "../../../components/ui/icons";
import { viewHistory } from "../../engine/history/view-history";
import { withSharedReads } from "../../engine/model/shared-reads";
import { byKeyOrLookup } from "../../engine/records/by-key-or-lookup";
import { recordPath } from "../../engine/records/titles";
import { withReturnUrl } from "../../engine/return-url";
import { decoded, idIn } from "../../web/page-props";
import type { ResourceRequest } from "../page-request";
import { PageFlash } from "./page-flash";
import { renderParts } from "./parts";

export async function HistoryPage(request: ResourceRequest): Promise<ReactNode> {
  const { context, resource, id, query, returnUrl, t } = request;
  const before = idIn(query.get("before"));
  const { key, title, changes, earlier } = await byKeyOrLookup(context, resource, decoded(id), (own) =>
    viewHistory(context, resource, own, before),
  );
  const hrefOf = (rest: string): string => withReturnUrl(recordPath(resource.path, key) + rest, returnUrl);
  const below = await withSharedReads(context, () =>
    Promise.all(changes.map((change) => renderParts(request.mount, "belowChange", { ...request, change }))),
  );
  return (
    <div className="page max-w-3xl">
      <PageHeader
        title={t("History")}
        trail={[
          { href: returnUrl ?? resource.path, label: t.text(resource.plural) },
          { href: hrefOf(""), label: title },
        ]}
      />
      <PageFlash request={request} />
      {changes.map((change, index) => (
        <ChangeCard
          t={t}
          key={change.id}
          change={change}
          revertHref={change.mayRevert ? hrefOf(`?revert=${change.id}`) : undefined}
        >
          {below[index]}
        </ChangeCard>
      ))}
      {changes.length === 0 && !earlier && (
        <div className="card">
          <EmptyState icon={<History />} title={t("No changes yet")}>
            <p>{t("Each save will show here, with who made it and what it changed.")}</p>
          </EmptyState>
        </div>
      )}
      {earlier && (
        <a rel="next" href={hrefOf(`/history?before=${earlier}`)} className="button self-start">
          {t("Earlier changes")}
        </a>
      )}
    </div>
  );
}
