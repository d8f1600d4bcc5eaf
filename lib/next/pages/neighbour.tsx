import type { ReactNode } from "react";
import { EmptyState } from "../../../components/ui/empty-state";
import { ListEnd } from "../../../components/ui/icons";
import { queryIn } from "../../engine/lists/list-state";
import { findNeighbour } from "../../engine/lists/neighbour";
import { recordPath } from "../../engine/records/titles";
import { withReturnUrl } from "../../engine/return-url";
import { inSentence } from "../../engine/wording";
import { decoded } from "../../web/page-props";
import { redirectTo } from "../../web/request";
import type { ResourceRequest } from "./page-request";

// Looked up when the link is followed, so that a record's page costs nothing for it and it is never out of date.
export async function NeighbourPage(request: ResourceRequest): Promise<ReactNode> {
  const { context, resource, id, query, returnUrl } = request;
  const key = decoded(id);
  const side = query.get("side") === "previous" ? "previous" : "next";
  const pageOf = (record: string): string => withReturnUrl(recordPath(resource.path, record), returnUrl);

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
      title={`That was the ${side === "next" ? "last" : "first"} ${inSentence(resource.label)} in the list`}
    >
      <div className="flex flex-wrap justify-center gap-2">
        <a href={returnUrl ?? resource.path} className="button button-primary">
          Back to the list
        </a>
        <a href={pageOf(key)} className="button">
          Back to the {inSentence(resource.label)}
        </a>
      </div>
    </EmptyState>
  );
}
