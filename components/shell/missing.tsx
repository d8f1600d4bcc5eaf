import { SearchX } from "lucide";
import type { ReactNode } from "react";
import { createIcon } from "../ui/create-icon";
import { EmptyState } from "../ui/empty-state";

const Icon = createIcon(SearchX);

export function Missing({ home }: { home: string }): ReactNode {
  return (
    <EmptyState icon={<Icon />} level={1} title="Nothing here">
      <p>The address may be mistyped, or the record has been deleted or is not yours to see.</p>
      <a className="button" href={home}>
        Go to the dashboard
      </a>
    </EmptyState>
  );
}
