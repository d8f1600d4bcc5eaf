import type { ReactNode } from "react";
import { EmptyState } from "../ui/empty-state";
import { SearchX } from "../ui/icons";

export function Missing(): ReactNode {
  return (
    <EmptyState icon={<SearchX />} level={1} title="Nothing here">
      <p>The address may be mistyped, or the record has been deleted or is not yours to see.</p>
      <a className="button" href="/admin">
        Go to the dashboard
      </a>
    </EmptyState>
  );
}
