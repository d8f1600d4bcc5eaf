import type { Metadata } from "next";
import { Flash } from "@/components/shell/flash";
import { PageHeader } from "@/components/shell/page-header";
import { ResourceIcon } from "@/components/shell/resource-icon";
import { readFlash } from "@/lib/web/flash";
import { adminPage } from "./admin-page";

export const metadata: Metadata = { title: "Home" };

export default adminPage(async ({ admin }) => {
  return (
    <div className="page">
      <PageHeader title="Home" />
      <Flash message={await readFlash()} />
      <ul className="grid gap-3 sm:grid-cols-2 lg:grid-cols-3">
        {[...admin.resources.values()].map(({ path, plural, icon }) => (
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
    </div>
  );
});
