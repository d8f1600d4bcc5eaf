import type { Metadata } from "next";
import { ChangeCard } from "@/components/history/change-card";
import { PageHeader } from "@/components/shell/page-header";
import { viewLogEntry } from "@/lib/engine/history/view-history";
import { returnUrlOf, type RouteProps } from "@/lib/web/page-props";
import { adminPage } from "../../admin-page";

export const metadata: Metadata = { title: "Log" };

export default adminPage(async (context, props: RouteProps<"id">) => {
  const { title, change, historyHref } = await viewLogEntry(context, (await props.params).id);
  return (
    <div className="page max-w-3xl">
      <PageHeader
        title={title}
        trail={[{ href: (await returnUrlOf(props)) ?? "/admin/log", label: "Log entries" }]}
      >
        {historyHref && (
          <a href={historyHref} className="button">
            The record’s history
          </a>
        )}
      </PageHeader>
      <ChangeCard change={change} />
    </div>
  );
});
