import type { Metadata } from "next";
import { ChangeCard } from "@/components/history/change-card";
import { EraseButton } from "@/components/history/erase-button";
import { PageHeader } from "@/components/shell/page-header";
import { viewLogEntry } from "@/lib/engine/history/view-history";
import { returnUrlOf, type RouteProps } from "@/lib/web/page-props";
import { adminPage } from "../../admin-page";
import { eraseFromLogAction } from "./actions";

export const metadata: Metadata = { title: "Log" };

export default adminPage(async (context, props: RouteProps<"id">) => {
  const { id } = await props.params;
  const { title, change, historyHref, mayErase } = await viewLogEntry(context, id);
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
        {mayErase && (
          <form action={eraseFromLogAction}>
            <input type="hidden" name="entry" value={id} />
            <EraseButton />
          </form>
        )}
      </PageHeader>
      <ChangeCard change={change} />
    </div>
  );
});
