import type { Metadata } from "next";
import { ChangeCard } from "@/components/history/change-card";
import { PageHeader } from "@/components/shell/page-header";
import { EmptyState } from "@/components/ui/empty-state";
import { History } from "@/components/ui/icons";
import { viewHistory } from "@/lib/engine/history/view-history";
import { byAddress } from "@/lib/engine/records/by-address";
import { recordPath } from "@/lib/engine/records/titles";
import { withReturnUrl } from "@/lib/engine/return-url";
import { decoded, idIn, queryOf, returnUrlOf, type RouteProps } from "@/lib/web/page-props";
import { requireResource } from "@/lib/web/request-context";
import { adminPage } from "../../../admin-page";

export const metadata: Metadata = { title: "History" };

export default adminPage(async (context, props: RouteProps<"resource" | "id">) => {
  const [params, query, returnUrl] = await Promise.all([props.params, queryOf(props), returnUrlOf(props)]);
  const resource = requireResource(params.resource);
  const before = idIn(query.get("before"));
  const { key, title, changes, earlier } = await byAddress(context, resource, decoded(params.id), (own) =>
    viewHistory(context, resource, own, before),
  );
  const hrefOf = (rest: string): string => withReturnUrl(recordPath(resource.path, key) + rest, returnUrl);
  return (
    <div className="page max-w-3xl">
      <PageHeader
        title="History"
        trail={[
          { href: returnUrl ?? resource.path, label: resource.plural },
          { href: hrefOf(""), label: title },
        ]}
      />
      {changes.map((change) => (
        <ChangeCard
          key={change.id}
          change={change}
          revertHref={change.mayRevert ? hrefOf(`?revert=${change.id}`) : undefined}
        />
      ))}
      {changes.length === 0 && !earlier && (
        <div className="card">
          <EmptyState icon={<History />} title="No changes yet">
            <p>Each save will show here, with who made it and what it changed.</p>
          </EmptyState>
        </div>
      )}
      {earlier && (
        <a rel="next" href={hrefOf(`/history?before=${earlier}`)} className="button self-start">
          Earlier changes
        </a>
      )}
    </div>
  );
});
