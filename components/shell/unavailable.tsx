import { CloudOff } from "lucide";
import type { ReactNode } from "react";
import { createIcon } from "../ui/create-icon";
import { EmptyState } from "../ui/empty-state";

const Icon = createIcon(CloudOff);

const UNKNOWN =
  "The server cannot reach its database, or met another problem. The server’s log has the details.";

export function Unavailable({ reason = UNKNOWN }: { reason?: string }): ReactNode {
  return (
    <EmptyState icon={<Icon />} level={1} title="This page could not be loaded">
      <p role="alert">{reason}</p>
      <a className="button" href="">
        Try again
      </a>
    </EmptyState>
  );
}
