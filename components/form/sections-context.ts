import { createContext, type ReactNode, use } from "react";
import type { SectionView } from "../../lib/engine/forms/view";

/** For an application's own components. Unlike `FormContext`, it changes with the form. */
export interface FormSections {
  sections: SectionView[];
  /** Absent where the form shows its sections one at a time. */
  render?: (section: SectionView) => ReactNode;
}

export const SectionsContext = createContext<FormSections>({ sections: [] });

export function useSections(): FormSections {
  return use(SectionsContext);
}
