import type { ReactNode } from "react";
import { EmptyState } from "../ui/empty-state";
import { Lock } from "../ui/icons";

export function NoAccess({ reason, home }: { reason: string; home: string }): ReactNode {
  return (
    <EmptyState icon={<Lock />} level={1} title="No access">
      <p>{reason} An administrator can change your role.</p>
      <a className="button" href={home}>
        Go to the dashboard
      </a>
    </EmptyState>
  );
}
