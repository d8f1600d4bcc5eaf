import type { ReactNode } from "react";
import { EmptyState } from "../ui/empty-state";
import { Lock } from "../ui/icons";
import { DashboardLink } from "./dashboard-link";

export function NoAccess({ reason }: { reason: string }): ReactNode {
  return (
    <EmptyState icon={<Lock />} level={1} title="No access">
      <p>{reason} An administrator can change your role.</p>
      <DashboardLink />
    </EmptyState>
  );
}
