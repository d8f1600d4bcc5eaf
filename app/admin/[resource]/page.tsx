import { Plus } from "lucide-react";
import type { Metadata } from "next";
import { RecordList } from "@/components/list/record-list";
import { Flash } from "@/components/shell/flash";
import { PageHeader } from "@/components/shell/page-header";
import { viewList } from "@/lib/engine/lists/view-list";
import { withReturnUrl } from "@/lib/engine/return-url";
import { readFlash } from "@/lib/web/flash";
import { queryOf, type RouteProps } from "@/lib/web/page-props";
import { findResource, requireResource } from "@/lib/web/request-context";
import { adminPage } from "../admin-page";

type Props = RouteProps<"resource">;

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: findResource((await params).resource)?.plural };
}

export default adminPage(async (context, props: Props) => {
  const resource = requireResource((await props.params).resource);
  const view = await viewList(context, resource, await queryOf(props));
  return (
    <div className="page">
      <PageHeader title={resource.plural}>
        {resource.links.map(({ href, label }) => (
          <a key={href} className="button" href={withReturnUrl(href, view.returnUrl)}>
            {label}
          </a>
        ))}
        <a className="button button-primary" href={withReturnUrl(`${view.path}/new`, view.returnUrl)}>
          <Plus /> New {view.noun}
        </a>
      </PageHeader>
      <Flash message={await readFlash()} />
      <RecordList view={view} />
    </div>
  );
});
