// What the server and the page share.
import type { ChangeSummary } from "../changes/types";

/** The value of the button. After a colon it may name one section. */
export const PREVIEW_INTENT = "save:preview";

/** The hidden input that says which preview the page shows. */
export const PREVIEWED = "_previewed";

export interface PreviewView {
  summary: ChangeSummary;
  /** The value of `PREVIEWED`. */
  proof: string;
  /** Says why it is shown in place of the save that was asked for. */
  notice?: string;
  /** Set if it is of one section, whose button confirms it. */
  section?: string;
  /** If a record's form has nothing to save: the URL of its actions' pages, but for their `name`. */
  actionUrl?: string;
  /** The labels of the secrets that were typed. Only a page with JavaScript still has them. */
  secrets: string[];
}

declare module "../../engine/forms/view" {
  interface FormView {
    preview?: PreviewView;
  }
}
