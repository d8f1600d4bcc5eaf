"use client";

import { type ComponentType, createContext, type ReactNode, use, useState } from "react";
import type { Limits } from "../../lib/engine/limits";
import { nextBasePath, type Urls } from "../../lib/engine/urls";
import type { InputProps } from "../form/inputs/input-props";
import type { CellProps } from "../list/cell-props";

export interface Brand {
  name: string;
  /** The URL of a square image on this site. */
  logo?: string;
}

/** By the name that a field gives as `input`, or a column as `cell`. */
export interface CustomComponents {
  inputs?: Record<string, ComponentType<InputProps> | undefined>;
  cells?: Record<string, ComponentType<CellProps> | undefined>;
}

/** What the browser needs to know of the application. */
interface Settings {
  urls: Urls;
  brand: Brand;
  components?: CustomComponents;
  /** Absent for someone who is not signed in. */
  userId?: number;
  limits: Pick<Limits, "requestBytes" | "uploadBytes" | "pageSize">;
}

// These defaults are for Next's own page for an unknown address. The server checks every limit in any case.
const SettingsContext = createContext<Settings>({
  urls: { home: `${nextBasePath()}/admin`, root: nextBasePath() },
  brand: { name: "Staple" },
  limits: { requestBytes: Infinity, uploadBytes: Infinity, pageSize: 100 },
});

export function SettingsProvider({ children, ...given }: Settings & { children: ReactNode }): ReactNode {
  // They never change, and a new object would render every input again.
  const [settings] = useState(given);
  return <SettingsContext value={settings}>{children}</SettingsContext>;
}

export function useSettings(): Settings {
  return use(SettingsContext);
}
