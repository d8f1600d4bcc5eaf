import { useState } from "react";
import { TAB } from "../../lib/engine/forms/tabs";
import type { FormView, SectionView } from "../../lib/engine/forms/view";
import { problemsOf } from "../../lib/engine/forms/view-fields";

export interface OpenTab {
  /** Absent until a tab is chosen. The first one is then open. */
  key: string | undefined;
  open: (key: string) => void;
}

/** The tab that the user chose, unless a response has errors only in other tabs. `url` is the page's own. */
export function useOpenTab({ token, sections, tab }: FormView, url = ""): OpenTab {
  const [chosen, setChosen] = useState(() => ({
    token,
    key: tabWithProblem(sections, tab ?? new URLSearchParams(url.split("?")[1]).get(TAB) ?? undefined),
  }));
  if (chosen.token !== token) setChosen({ token, key: tabWithProblem(sections, chosen.key) });
  return { key: chosen.key, open: (key) => setChosen((before) => ({ ...before, key })) };
}

function tabWithProblem(sections: SectionView[], preferred?: string): string | undefined {
  const keys = sections.flatMap((section) =>
    section.tab && problemsOf([section]).length > 0 ? section.tab.key : [],
  );
  return keys.find((key) => key === preferred) ?? keys[0] ?? preferred;
}
