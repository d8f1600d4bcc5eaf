import type { Metadata } from "next";
import { TrashButtons } from "@/components/history/trash-buttons";
import { PageHeader } from "@/components/shell/page-header";
import { EmptyState } from "@/components/ui/empty-state";
import { Trash2 } from "@/components/ui/icons";
import { SearchBox } from "@/components/ui/search-box";
import { ADMINISTRATOR } from "@/lib/engine/access/rules";
import { viewTrash } from "@/lib/engine/trash/trash";
import { TRASH_DAYS } from "@/lib/engine/days";
import { idIn, queryOf, type RouteProps } from "@/lib/web/page-props";
import { adminPage } from "../admin-page";
import { PageFlash } from "../page-flash";
import { trashAction } from "./actions";

export const metadata: Metadata = { title: "Trash" };

export default adminPage(async (context, props: RouteProps) => {
  const query = await queryOf(props);
  const q = query.get("q") ?? "";
  const { items, earlier } = await viewTrash(context, q, idIn(query.get("before")));
  return (
    <div className="page max-w-3xl">
      <PageHeader title="Trash" />
      <PageFlash />
      <p className="text-muted">
        What is deleted stays here for {TRASH_DAYS} days, with all that went with it.
      </p>
      {(q !== "" || items.length > 0) && (
        <form role="search">
          <SearchBox label="Search the trash" name="q" defaultValue={q} className="sm:w-64" />
        </form>
      )}
      <div className="card">
        {items.length === 0 && (
          <EmptyState icon={<Trash2 />} title={q ? "Nothing matches" : "The trash is empty"}>
            {null}
          </EmptyState>
        )}
        <ul className="divide-y">
          {items.map(({ id, label, title, user, time }) => (
            <li key={id} className="flex flex-wrap items-center gap-2 px-4 py-2.5">
              <div className="min-w-0 flex-1 basis-48">
                <p className="truncate font-medium">{title}</p>
                <p className="text-muted text-xs">
                  {label}, deleted by {user} on {time}
                </p>
              </div>
              <TrashButtons
                action={trashAction}
                hidden={{ id: String(id) }}
                restoreLabel="Restore"
                mayErase={context.user.role === ADMINISTRATOR}
              />
            </li>
          ))}
        </ul>
      </div>
      {earlier && (
        <a
          rel="next"
          href={`/admin/trash?${new URLSearchParams({ q, before: String(earlier) }).toString()}`}
          className="button self-start"
        >
          Deleted earlier
        </a>
      )}
    </div>
  );
});
