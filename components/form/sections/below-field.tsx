import { createContext, type ReactNode, use } from "react";
import type { SectionView } from "../../../lib/engine/forms/view";
import { PluginPart } from "./plugin-part";

/** The sections that are nested in the record whose fields are being shown. */
export const NestedSections = createContext<SectionView[] | undefined>(undefined);

/** The section that belongs to this input, such as that of a record which its picker creates. */
export function useSectionOf(input: string): SectionView | undefined {
  return use(NestedSections)?.find(
    ({ name, path, belowField }) => belowField && path.slice(0, -name.length) + belowField === input,
  );
}

export function BelowField({ name }: { name: string }): ReactNode {
  const section = useSectionOf(name);
  return section && <PluginPart name={section.layout} section={section} />;
}
