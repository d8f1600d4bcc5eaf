import type { ReactNode } from "react";
import { EmptyState } from "../../../../components/ui/empty-state";
import { SearchX } from "../../../../components/ui/icons";
import { countOf } from "../../../engine/i18n/translatable";
import { writeListState } from "../../../engine/lists/list-state";
import { withQuery } from "../../../engine/lists/list-url";
import type { ListRequest } from "../../../next/plugin";
import { GroupTable, type Sorting } from "../components/group-table";
import { GROUP, LABEL, ORDER } from "../names";
import { orderOf } from "../order-groups";
import { readAsked } from "../parameters";
import { groupsOnPage } from "./groups-on-page";

export async function groupedList(request: ListRequest): Promise<ReactNode> {
  const { context, resource, state, view, t } = request;
  if (!state.added[GROUP]) return null;
  const groups = await groupsOnPage(request);
  if (!groups?.all.count)
    return (
      <div className="card">
        <EmptyState
          icon={<SearchX />}
          title={
            groups ? t("No {nouns} match", { nouns: view.nouns }) : t("The database took too long over this.")
          }
        >
          {!groups && (
            <p>{t("Remove a condition, or add one that leaves fewer records, such as a recent date.")}</p>
          )}
          {view.clearHref && (
            <a className="button" href={view.clearHref}>
              {t("Clear search and filters")}
            </a>
          )}
        </EmptyState>
      </div>
    );

  const asked = readAsked(context, resource, state);
  const order = asked.dimensions[0] && orderOf(asked, asked.dimensions[0], 0);
  function sortingBy(name: string): Sorting {
    const isPresent = order?.by === name;
    const descending = isPresent ? !order.descending : name !== LABEL;
    const added = { ...state.added, [ORDER]: (descending ? "-" : "") + name };
    return {
      href: withQuery(resource.path, writeListState({ ...state, added })),
      sorted: isPresent ? (order.descending ? "descending" : "ascending") : undefined,
    };
  }
  return (
    <div className="card overflow-hidden">
      <GroupTable groups={groups} t={t} sortingBy={sortingBy} />
      <p className="text-muted flex min-h-12 flex-wrap items-center gap-x-3 border-t px-4 py-2">
        <span>{t.text(countOf(resource, groups.all.count))}</span>
        {groups.isCut && (
          <span>{t("There are too many groups to show them all. Narrow the list, or export it.")}</span>
        )}
        {groups.by.some(({ hasGaps }) => hasGaps) && (
          <span>{t("Periods without records are left out.")}</span>
        )}
        {groups.by.some(({ overlaps }) => overlaps) && (
          <span>{t("A record can be in several groups, and counts once in the total.")}</span>
        )}
      </p>
    </div>
  );
}
