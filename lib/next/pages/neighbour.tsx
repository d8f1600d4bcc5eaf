import type { ReactNode } from "react";
import { EmptyState } from "../../../components/ui/empty-state";
import { ListEnd } from "../../../components/ui/icons";
import { TAB, withTab } from "../../engine/forms/tabs";
import { inSentence } from "../../engine/i18n/translatable";
import { queryIn } from "../../engine/lists/list-state";
import { findNeighbour } from "../../engine/lists/neighbour";
import { recordPath } from "../../engine/records/titles";
import { withReturnUrl } from "../../engine/return-url";
import { decoded } from "../../web/page-props";
import { redirectTo } from "../../web/request";
import type { ResourceRequest } from "../page-request";

// Looked up when the link is followed, so that a record's page costs nothing for it and it is never out of date.
export async function NeighbourPage(request: ResourceRequest): Promise<ReactNode> {
  const { context, resource, id, query, returnUrl, t } = request;
  const noun = inSentence(resource.label);
  const key = decoded(id);
  const side = query.get("side") === "previous" ? "previous" : "next";
  const pageOf = (record: string): string =>
    withReturnUrl(withTab(recordPath(resource.path, record), query.get(TAB)), returnUrl);

  const neighbour = await findNeighbour(
    context,
    resource,
    queryIn(returnUrl, resource.path) ?? new URLSearchParams(),
    key,
    side,
  );
  if (neighbour !== null) return redirectTo(pageOf(neighbour));
  return (
    <EmptyState
      icon={<ListEnd />}
      level={1}
      title={t(
        side === "next" ? "That was the last {noun} in the list" : "That was the first {noun} in the list",
        { noun },
      )}
    >
      <div className="flex flex-wrap justify-center gap-2">
        <a href={returnUrl ?? resource.path} className="button button-primary">
          {t("Back to the list")}
        </a>
        <a href={pageOf(key)} className="button">
          {t("Back to the {noun}", { noun })}
        </a>
      </div>
    </EmptyState>
  );
}
