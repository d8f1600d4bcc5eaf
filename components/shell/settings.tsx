"use client";

import { type ComponentType, createContext, type ReactNode, use, useLayoutEffect, useState } from "react";
import type { Limits } from "../../lib/engine/limits";
import { nextBasePath, type Urls } from "../../lib/engine/urls";
import type { Posted } from "../../lib/web/posted";
import type { InputProps } from "../form/inputs/input-props";
import type { SectionProps } from "../form/sections/section-props";
import type { FormController } from "../form/form-controller";
import type { CellProps } from "../list/cell-props";
import { useHydrated } from "../ui/use-hydrated";
import { watchHistory } from "./navigation";

export interface Brand {
  name: string;
  /** The URL of a square image on this site. */
  logo?: string;
  /** As "#a04a24". Its shades for text and for the dark theme are worked out from it. */
  color?: string;
  /** A CSS `font-family`, which the application loads. */
  font?: string;
}

/** By the name that a field gives as `input`, or a column as `cell`. */
export interface CustomComponents {
  inputs?: Record<string, ComponentType<InputProps> | undefined>;
  cells?: Record<string, ComponentType<CellProps> | undefined>;
  /** By the name that `section.component` gives. Each takes `OwnComponentProps` for its model. */
  sections?: Record<string, ComponentType<never> | undefined>;
}

/** What the browser needs to know of the application. */
interface Settings {
  urls: Urls;
  brand: Brand;
  components?: CustomComponents;
  /** The plugins' components, by name. */
  sections: Record<string, ComponentType<SectionProps> | undefined>;
  inputs?: CustomComponents["inputs"];
  formParts?: Record<string, ComponentType<{ form: FormController }> | undefined>;
  titleParts?: Record<string, ComponentType<{ form: FormController; resource: string }>>;
  listControls?: Record<string, ComponentType<never>>;
  listLayouts?: Record<string, ComponentType<never>>;
  /** Absent for someone who is not signed in. */
  userId?: number;
  limits: Pick<Limits, "requestBytes" | "uploadBytes" | "pageSize">;
  posted?: Posted;
}

// These defaults are for Next's own page for an unknown URL. The server checks every limit in any case.
const SettingsContext = createContext<Settings>({
  urls: { home: `${nextBasePath()}/admin`, root: nextBasePath() },
  brand: { name: "Staple" },
  sections: {},
  limits: { requestBytes: Infinity, uploadBytes: Infinity, pageSize: 100 },
});

export function SettingsProvider({ children, ...given }: Settings & { children: ReactNode }): ReactNode {
  // Only the user can change, and a new object would render every input again.
  const [settings, setSettings] = useState(given);
  if (settings.userId !== given.userId) setSettings(given);
  // In a host application, Next.js may keep pages in memory, and may be the first to hear of Back.
  const isFirst = !useHydrated() && given.urls.home !== given.urls.root;
  useLayoutEffect(() => void (isFirst && watchHistory()), [isFirst]);
  return <SettingsContext value={settings}>{children}</SettingsContext>;
}

export function useSettings(): Settings {
  return use(SettingsContext);
}
