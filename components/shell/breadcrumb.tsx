"use client";

import type { ReactNode } from "react";
import { useTranslator } from "./translations";

/** It is a client component so that a page's header can be used on the server and in the browser, and still be translated. */
export function Breadcrumb({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslator();
  return (
    <nav aria-label={t("Breadcrumb")} className="text-muted flex items-center gap-1">
      {children}
    </nav>
  );
}
