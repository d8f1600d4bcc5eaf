"use client";

import type { ReactNode } from "react";
import { useSections } from "./sections-context";

/** Shows one section of the form around it, with its heading and its button, if the user may see that section. */
export function FormSection({ name }: { name: string }): ReactNode {
  const { sections, render } = useSections();
  const section = sections.find((each) => each.name === name);
  return section && render?.(section);
}
