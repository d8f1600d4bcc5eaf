import type { Metadata } from "next";
import { Widgets } from "@/components/dashboard/widgets";
import { PageHeader } from "@/components/shell/page-header";
import { ResourceIcon } from "@/components/shell/resource-icon";
import { mayOpen } from "@/lib/engine/access/rules";
import { viewDashboard } from "@/lib/engine/dashboard/widget";
import { adminPage } from "./admin-page";
import { PageFlash } from "./page-flash";

export const metadata: Metadata = { title: "Dashboard" };

export default adminPage(async (context) => {
  const widgets = await viewDashboard(context);
  return (
    <div className="page max-w-6xl">
      <PageHeader title="Dashboard" />
      <PageFlash />
      {widgets.length > 0 ? (
        <Widgets widgets={widgets} />
      ) : (
        <ul className="grid gap-3 sm:grid-cols-2 lg:grid-cols-3">
          {[...context.admin.resources.values()]
            .filter(({ model }) => mayOpen(context, model))
            .map(({ path, plural, icon }) => (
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
