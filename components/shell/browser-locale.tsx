"use client";

import type { ReactNode } from "react";
import { HiddenFields } from "../ui/hidden-fields";
import { useHydrated } from "../ui/use-hydrated";

/** Sends the browser's time zone and date order along with a form. */
export function BrowserLocale(): ReactNode {
  if (!useHydrated()) return null;
  const format = new Intl.DateTimeFormat();
  const dateOrder = format.formatToParts()[0]?.type === "month" ? "MDY" : "DMY";
  return <HiddenFields values={{ timeZone: format.resolvedOptions().timeZone, dateOrder }} />;
}
