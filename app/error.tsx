"use client";

import { CloudOff } from "lucide-react";
import type { ReactNode } from "react";
import { Standalone } from "@/components/shell/standalone";
import { EmptyState } from "@/components/ui/empty-state";

export default function ErrorPage(): ReactNode {
  return (
    <Standalone>
      <EmptyState icon={<CloudOff />} level={1} title="This page could not be loaded">
        <p role="alert">The server met a problem, or cannot reach its database. Its log has the details.</p>
        <button className="button" onClick={() => location.reload()}>
          Try again
        </button>
      </EmptyState>
    </Standalone>
  );
}
