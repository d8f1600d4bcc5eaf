"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useMemo } from "react";
import type { ListView } from "../../lib/engine/lists/view";
import { RETURN_URL } from "../../lib/engine/return-url";
import { RESOURCE_FIELD } from "../../lib/web/answer";
import { type Packed, unpack } from "../../lib/web/packed";
import { Notice } from "../ui/notice";
import { useAccessKeys } from "../ui/use-access-keys";
import { useWindowEvent } from "../ui/use-window-event";
import { ListBody, type ListBodyProps } from "./list-body";
import { Toolbar } from "./toolbar";
import { type ChangeView, ViewTabs } from "./view-tabs";

export interface Props extends Omit<ListBodyProps, "view"> {
  packed: Packed<ListView>;
  changeView: { action: ChangeView; hidden: Record<string, string> };
  /** What the plugins show in the toolbar, below it, and in place of the rows. */
  parts: { tools: ReactNode; above: ReactNode; body: ReactNode };
}

/** A list on its own page. */
export function RecordList({ packed, changeView, parts, ...body }: Props): ReactNode {
  const view = useMemo(() => unpack(packed), [packed]);
  const router = useRouter();
  // Back may bring the page out of the back/forward cache, as it was before a record was edited.
  useWindowEvent("pageshow", ({ persisted }) => persisted && router.refresh());
  useAccessKeys();
  return (
    <>
      {view.notices.map((notice) => (
        <Notice key={notice} tone="warning">
          {notice}
        </Notice>
      ))}
      <ViewTabs
        tabs={view.tabs}
        countsHref={view.tabCountsHref}
        action={changeView.action}
        hidden={{ [RESOURCE_FIELD]: body.resource, [RETURN_URL]: view.returnUrl ?? "", ...changeView.hidden }}
      />
      <Toolbar view={view} resource={body.resource} panel={body.opened.panel} tools={parts.tools} />
      {parts.above}
      {parts.body ?? <ListBody view={view} {...body} />}
    </>
  );
}
