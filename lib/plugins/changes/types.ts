// What a change does, as one user may see it. A preview, an undo, a proposal and the log all show this.
import type { Tone } from "../../engine/fields/kind";
import type { Edit } from "../../engine/history/edits";
import type { FieldChange } from "../../engine/history/view-history";

/** Plain data in the reader's language, so that it can go to a client component or into JSON. */
export interface ChangeSummary {
  /** One for each model and action, in the order in which they were written. */
  groups: ChangeGroup[];
  /** How many records it also touches that the reader may not see. */
  unseen: number;
  effects: Effect[];
  /** What else to know of a dry run, in sentences, such as that the change would need approval. */
  remarks?: string[];
}

export interface ChangeGroup {
  model: string;
  action: Edit["action"];
  /** Set for records that go with a deleted one ("DELETED"), or that lose their link to it ("CHANGED"). */
  followsDelete?: true;
  count: number;
  /** As in "200 tickets". */
  label: string;
  /** As in "changed". */
  actionLabel: string;
  tone?: Tone;
  /** The fields that get the same value in several of the records. */
  shared?: SharedChange[];
  /** Those of this page. A record that was written several times is here once. */
  records: ChangedRecord[];
  /** The `page` that has the records before or after these. */
  previous?: string;
  next?: string;
  /** Set if `page` named this group. */
  isPaged?: true;
}

/** `old` is empty if the records had different values. */
export interface SharedChange extends FieldChange {
  /** How many of the group's records it is true of. */
  count: number;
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
  /** As in "Mail to ada@example.com: Your request". */
  text: string;
  /** Such as the text of the mail. */
  detail?: string;
  /** How far it has got, as in "Sent". */
  state?: string;
  /** Set if it stands for several, as in "190 more mails". */
  count?: number;
}

export interface SummaryOptions {
  /** The most records in each group. */
  size?: number;
  /** A group's `next` or `previous`. The other groups stay on their first page. */
  page?: string | null;
}
