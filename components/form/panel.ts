import type { ReactNode } from "react";
import type { Tab } from "../../lib/engine/forms/tabs";

/** A part of a record's page that is outside its `<form>`, and so may have forms of its own. */
export interface Panel {
  name: string;
  /** Without one, it is below the form. */
  tab?: Tab;
  /** Its tab comes before those of the sections. */
  isFirst?: boolean;
  /** Shown on its tab. */
  count?: ReactNode;
  content: ReactNode;
}
