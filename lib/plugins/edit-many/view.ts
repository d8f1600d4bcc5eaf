// What the browser gets. Its texts are already in the user's language.

export const LAYOUT = "edit-many";

/** Ends the name of the input that says how a field changes. No column's name has a dash. */
export const HOW = "-how";

export interface FieldReview {
  name: string;
  label: string;
  /** As in "Set to “High”". */
  change: string;
  /** How many records change, and how many are already as they should be. */
  outcome: string;
  /** The most frequent present values. Those that are `isLost` would be overwritten or removed. */
  values: { label: string; count: string; isEmpty: boolean; isLost: boolean }[];
  /** Says how many other values there are. */
  more?: string;
}

export interface EditView {
  help?: string;
  review?: {
    title: string;
    headings: { value: string; count: string };
    fields: FieldReview[];
    /** Set if the inputs are folded away. It is the text that opens them. */
    foldLabel?: string;
  };
}

declare module "../../engine/forms/view" {
  interface SectionView {
    edit?: EditView;
  }
}
