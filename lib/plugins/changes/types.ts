// What a change does, as one user may see it. A preview, an undo, a proposal and the log all show this.
import type { Edit } from "../../engine/history/edits";
import type { FieldChange } from "../../engine/history/view-history";

/** Plain data in the reader's language, so that it can go to a client component or into JSON. */
export interface ChangeSummary {
  /** One for each model and action, in the order in which they were written. */
  groups: ChangeGroup[];
  /** How many records it also touches that the reader may not see. */
  unseen: number;
  effects: Effect[];
}

export interface ChangeGroup {
  model: string;
  action: Edit["action"];
  count: number;
  /** As in "200 tickets". */
  label: string;
  /** Those of this page. A record that was written several times is here once. */
  records: ChangedRecord[];
}

export interface ChangedRecord {
  /** Null for a record that a dry run has created. */
  key: string | null;
  /** As in "Ticket “No light”". */
  title: string;
  href?: string;
  fields: FieldChange[];
}

/** Something that leaves the database, and so cannot be taken back. */
export interface Effect {
  /** "mail", "webhook", "notification", "job", or a plugin's own. */
  kind: string;
  /** As in "A mail to ada@example.com: Your request". */
  text: string;
  /** Such as the text of the mail. */
  detail?: string;
}
