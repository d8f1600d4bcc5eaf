import type { ReactNode } from "react";
import { EmptyState } from "../ui/empty-state";
import { SearchX } from "../ui/icons";
import { DashboardLink } from "./dashboard-link";

export function Missing(): ReactNode {
  return (
    <EmptyState icon={<SearchX />} level={1} title="Nothing here">
      <p>The address may be mistyped, or the record has been deleted or is not yours to see.</p>
      <DashboardLink />
    </EmptyState>
  );
}
