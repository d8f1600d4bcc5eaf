import type { Tone } from "../../engine/fields/kind";

declare module "../../engine/lists/view" {
  interface TableView {
    /** Set if it is shown as a board. `rows` are then those of all its lanes. */
    board?: BoardView;
  }
}

export interface BoardView {
  /** The name of the column whose choices are the lanes. */
  column: string;
  lanes: Lane[];
}

export interface Lane {
  /** What a card that is moved here gets. Absent if none can be. */
  value?: string;
  label: string;
  tone?: Tone;
  count: string;
  /** Of its first rows. */
  keys: string[];
  /** All its records as a table, if there are more and a filter can find them. */
  moreHref?: string;
}
