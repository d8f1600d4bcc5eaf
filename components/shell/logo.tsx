"use client";

import type { ReactNode } from "react";
import { withNextBasePath } from "../../lib/engine/urls";
import { useSettings } from "./settings";

export function Logo({ className }: { className: string }): ReactNode {
  const { logo } = useSettings().brand;
  if (logo) return <img src={withNextBasePath(logo)} alt="" className={className} />;
  return (
    <svg viewBox="0 0 32 32" aria-hidden className={`shrink-0 ${className}`}>
      <rect width="32" height="32" rx="8" className="fill-primary" />
      <path
        d="M12.5 21H8v-8a2 2 0 0 1 2-2h12a2 2 0 0 1 2 2v8h-4.5"
        fill="none"
        className="stroke-on-primary"
        strokeWidth="2.6"
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  );
}
