"use client";

import { CloudOff } from "lucide";
import type { ReactNode } from "react";
import { createIcon } from "../ui/create-icon";
import { EmptyState } from "../ui/empty-state";
import { useTranslator } from "./translations";

const Icon = createIcon(CloudOff);

export function Unavailable({ reason }: { reason?: string }): ReactNode {
  const t = useTranslator();
  return (
    <EmptyState icon={<Icon />} level={1} title={t("This page could not be loaded")}>
      <p role="alert">
        {reason ??
          t(
            "The server cannot reach its database, or met another problem. The server’s log has the details.",
          )}
      </p>
      <a className="button" href="">
        {t("Try again")}
      </a>
    </EmptyState>
  );
}
