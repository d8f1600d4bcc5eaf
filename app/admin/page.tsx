import type { Metadata } from "next";
import { Widgets } from "@/components/dashboard/widgets";
import { PageHeader } from "@/components/shell/page-header";
import { ResourceIcon } from "@/components/shell/resource-icon";
import { Plus } from "@/components/ui/icons";
import { may, mayOpen } from "@/lib/engine/access/rules";
import { viewDashboard } from "@/lib/engine/dashboard/widget";
import { inSentence } from "@/lib/engine/wording";
import { adminPage } from "./admin-page";
import { PageFlash } from "./page-flash";

export const metadata: Metadata = { title: "Dashboard" };

export default adminPage(async (context) => {
  const widgets = await viewDashboard(context);
  const resources = [...context.admin.resources.values()].filter(({ model }) => mayOpen(context, model));
  // An application that has a dashboard declares its main resource first.
  const main = widgets.length > 0 ? resources[0] : undefined;
  return (
    <div className="page max-w-6xl">
      <PageHeader title="Dashboard">
        {main && may(context, main.model, "create") && (
          <a className="button button-primary" href={`${main.path}/new`}>
            <Plus /> New {inSentence(main.label)}
          </a>
        )}
      </PageHeader>
      <PageFlash />
      {widgets.length > 0 ? (
        <Widgets widgets={widgets} />
      ) : (
        <ul className="grid gap-3 sm:grid-cols-2 lg:grid-cols-3">
          {resources.map(({ path, plural, icon }) => (
            <li key={path}>
              <a href={path} className="card hover:bg-hover flex items-center gap-3 p-4 font-medium">
                <span data-tone="accent" className="rounded-md p-2">
                  <ResourceIcon name={icon} />
                </span>
                {plural}
              </a>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
});
