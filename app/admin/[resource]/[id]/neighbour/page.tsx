import type { Metadata } from "next";
import { redirect } from "next/navigation";
import { EmptyState } from "@/components/ui/empty-state";
import { ListEnd } from "@/components/ui/icons";
import { queryIn } from "@/lib/engine/lists/list-state";
import { findNeighbour } from "@/lib/engine/lists/neighbour";
import { recordPath } from "@/lib/engine/records/titles";
import { withReturnUrl } from "@/lib/engine/return-url";
import { inSentence } from "@/lib/engine/wording";
import { decoded, queryOf, returnUrlOf, type RouteProps } from "@/lib/web/page-props";
import { requireResource } from "@/lib/web/request-context";
import { adminPage } from "../../../admin-page";

export const metadata: Metadata = { title: "End of the list" };

// Looked up when the link is followed, so that a record's page costs nothing for it and it is never out of date.
export default adminPage(async (context, props: RouteProps<"resource" | "id">) => {
  const params = await props.params;
  const resource = requireResource(params.resource);
  const [key, returnUrl] = [decoded(params.id), await returnUrlOf(props)];
  const side = (await queryOf(props)).get("side") === "previous" ? "previous" : "next";
  const pageOf = (record: string): string => withReturnUrl(recordPath(resource.path, record), returnUrl);

  const neighbour = await findNeighbour(
    context,
    resource,
    queryIn(returnUrl, resource.path) ?? new URLSearchParams(),
    key,
    side,
  );
  if (neighbour !== null) redirect(pageOf(neighbour));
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
});
