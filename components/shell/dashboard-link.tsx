"use client";

import type { ReactNode } from "react";
import { useSettings } from "./settings";

export function DashboardLink(): ReactNode {
  return (
    <a className="button" href={useSettings().urls.home}>
      Go to the dashboard
    </a>
  );
}
