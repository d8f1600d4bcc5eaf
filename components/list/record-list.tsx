"use client";

import { Inbox, SearchX } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import type { ListView } from "@/lib/engine/lists/view";
import { withReturnUrl } from "@/lib/engine/return-url";
import { EmptyState } from "../ui/empty-state";
import { Notice } from "../ui/notice";
import { useWindowEvent } from "../ui/use-window-event";
import { ListLink } from "./list-link";
import { Pager } from "./pager";
import { RecordTable } from "./record-table";
import { Toolbar } from "./toolbar";

export function RecordList({ view }: { view: ListView }): ReactNode {
  const router = useRouter();
  // Back may bring the page out of the browser's memory, as it was before a record was edited.
  useWindowEvent("pageshow", ({ persisted }) => persisted && router.refresh());
  return (
    <>
      {view.notices.map((notice) => (
        <Notice key={notice} tone="warning">
          {notice}
        </Notice>
      ))}
      <Toolbar view={view} />
      <div className="card overflow-hidden">
        {view.rows.length > 0 ? (
          <>
            <RecordTable view={view} />
            <Pager view={view} />
          </>
        ) : (
          <Nothing view={view} />
        )}
      </div>
    </>
  );
}

function Nothing({ view }: { view: ListView }): ReactNode {
  return view.clearHref ? (
    <EmptyState icon={<SearchX />} title={`No ${view.nouns} match`}>
      <p>Try other words, or fewer filters.</p>
      <ListLink className="button" href={view.clearHref}>
        Clear search and filters
      </ListLink>
    </EmptyState>
  ) : (
    <EmptyState icon={<Inbox />} title={`No ${view.nouns} yet`}>
      <a className="button" href={withReturnUrl(`${view.path}/new`, view.returnUrl)}>
        Add the first {view.noun}
      </a>
    </EmptyState>
  );
}
