import { Plus } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RecordList } from "@/components/list/record-list";
import { Flash } from "@/components/shell/flash";
import { PageHeader } from "@/components/shell/page-header";
import { viewList } from "@/lib/engine/lists/view-list";
import { withReturnUrl } from "@/lib/engine/return-url";
import { readFlash } from "@/lib/web/flash";
import { queryOf, type RouteProps } from "@/lib/web/page-props";
import { findResource, orNotFound, requireContext, requireResource } from "@/lib/web/request-context";

type Props = RouteProps<"resource">;

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: findResource((await params).resource)?.plural };
}

export default async function ListPage(props: Props): Promise<ReactNode> {
  const context = await requireContext();
  const resource = requireResource((await props.params).resource);
  const view = await orNotFound(viewList(context, resource, await queryOf(props)));
  return (
    <div className="page">
      <PageHeader title={resource.plural}>
        <a className="button button-primary" href={withReturnUrl(`${view.path}/new`, view.returnUrl)}>
          <Plus /> New {view.noun}
        </a>
      </PageHeader>
      <Flash message={await readFlash()} />
      <RecordList view={view} />
    </div>
  );
}
