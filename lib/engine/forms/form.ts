// A compiled form, its sections, and what the engine hands to a section's methods.
import type { Catalog } from "../catalog";
import type { Actor, Context, Operation } from "../context";
import type { Draft } from "../drafts/draft";
import type { Field } from "../fields/field";
import type { Tone } from "../fields/kind";
import type { OperationContext } from "../history/in-operation";
import type { Translatable } from "../i18n/translatable";
import type { Model, Relation, Row } from "../model/metadata";
import type { LoadOptions } from "../records/find-records";
import type { User } from "../user";
import type { DeclaredOptions, FormOptions, Sections } from "./declaration";
import type { Submission } from "./read/submission";
import type { SectionState } from "./state";
import type { SectionView } from "./view";

export interface Form<Records = Record<string, unknown>> extends FormOptions<Sections> {
  name: string;
  /** The model of the record that the sections belong to. Null if the form joins unrelated models. */
  model: Model | null;
  prefix: boolean;
  sections: Section[];
  /** The required fields that neither an input nor a hook fills. With any, it cannot create its record. */
  unfilled: string[];
  /** Runs first in the save's transaction, unless the submission was saved before. It may throw to refuse the save. */
  precondition?: (context: Context) => Promise<void>;
  /** What saving it is. By default a "save". */
  operation?: Operation;
  /** For an action on one record: what `prepareAction` takes to make this form again. */
  origin?: { resource: string; action: string; key: string };
  /** For a form that only asks something, such as an action's: the work, which runs last in the save's transaction. */
  work?: (context: OperationContext, sections: Record<string, unknown>) => Promise<void>;
  /** Called after a save. Its result is stored in the save's receipt, beside the message. */
  result?: () => SaveResult;
  /** Only for type inference. It is never set. */
  types?: Records;
}

export interface SaveResult {
  /** Where the user goes next. */
  redirect?: string;
  /** The id of a file for them to download. */
  file?: string;
}

/** A change that waits for approval. `url` is its page. */
export interface Proposed {
  id: number;
  url: string;
}

/** Where a section is declared. */
export interface SectionLocation {
  catalog: Catalog;
  name: string;
  /** The model of the record that it belongs to. Null in a form that joins unrelated models. */
  owner: Model | null;
  /** Compiles the sections inside one of this section's records. */
  nest: (owner: Model | null, declare: DeclaredOptions["sections"]) => Section[];
}

/** A compiled section. Its kind supplies the methods; the rest of the engine treats all kinds alike. */
export interface Section extends Omit<DeclaredOptions, "fields" | "sections"> {
  name: string;
  label: Translatable;
  /** Null for values that belong to no model. */
  model: Model | null;
  fields: Field[];
  sections: Section[];
  /** How its records are related to the owner. */
  relation?: Relation;
  /** The fields that it edits on the owner, which are loaded with the owner. */
  ownerFields?: Field[];
  /** Whether it gives this column of a new record a value, with no input for it. */
  supplies?: (column: string) => boolean;
  /** The column that orders its rows. */
  position?: string;
  /** Of an owner's records, no two may be in one slot. `slotOf` needs what `include` loads. */
  slots?: { include: Row; slotOf: (row: Row) => string };
  /** For a nested section: the field of the record around it that it belongs to, and is shown below. */
  belowField?: string;
  /** It has an entry for each of many records, and a key in each name. */
  isKeyed?: boolean;
  /** Saving it does something that cannot be taken back, such as sending a message. No import fills it in. */
  isIrreversible?: boolean;
  /** Says what has come about that a page did not show, by what that page sent back for this section. */
  findUnseen?(context: Context, owner: Row, shown: string): Promise<Translatable | undefined>;
  /** Makes it the main section: the page is laid out around it, and keeps it up to date. */
  main?: {
    /** The sections that add to one of these relations are shown below it, in this colour. */
    tones: Map<string, Tone | undefined>;
    /** The checksum that its view would have now. `key` has only the key's columns of a record that the user may be unable to read. */
    checksum(context: Context, key: Row): Promise<string>;
  };
  /** For each owner, the stored records that the section shows. */
  load?(loader: Loader, owners: Row[]): Promise<Row[][]>;
  /** Records that it needs whatever the owner is, and also before there is one. */
  loadShared?(loader: Loader): Promise<Row[]>;
  /** Pairs the loaded records with the submitted values. It must not query or write. */
  read(reading: Reading): Pick<SectionState, "entries"> & Partial<SectionState>;
  /** Checks the section as a whole, after its entries. */
  check?(state: SectionState, scope: { records: () => Row[]; user: User }): void;
  /** Like `check`, for checks that query the database. It runs at every save, also of other sections. */
  checkStored?(context: Context, state: SectionState): Promise<void>;
  /** For a column that it spreads over many inputs: the names and texts that bring back the first record's value. */
  revert?(state: SectionState, field: Field, records: [Row, Row], user: User): [string, string][] | undefined;
  /** Writes through other forms, before this form's hooks or after its records. An error on the state undoes the save. */
  writeOthers?(context: Context, state: SectionState, when: "before" | "after"): Promise<void>;
  /** What hooks and results hold for the section. By default its record, or if it is keyed all of them. */
  value?(state: SectionState, recordOf: (draft: Draft) => Row): unknown;
  /** What the page needs besides the entries. */
  describe?(context: Context, state: SectionState): Promise<Partial<SectionView>>;
}

/** Which records a form is for. */
export interface Subject {
  /** The key of the form's own record. Without one, the form creates it. */
  key?: string | null;
  /** The key of the record for each `record` section. Without one, the section creates it. */
  records?: Record<string, string | undefined>;
}

/** Why records are loaded. A save locks them. Showing a form runs no rule or hook, so it loads less. */
export type Purpose = "save" | "check" | "show";

export interface Loader {
  context: Context;
  subject: Subject;
  purpose: Purpose;
  /** For each owner, the records at the other end of the relation. */
  related: (owners: Row[], relation: Relation, options?: LoadOptions) => Promise<Row[][]>;
  /** The records that equal one of `wanted` in their key. */
  byKeys: (model: Model, wanted: Row[], options?: LoadOptions) => Promise<Row[]>;
}

export interface Stored {
  row: Row | null;
  sections: Map<Section, { shared: Row[]; byOwner: Map<Row, Row[]> }>;
}

/** The argument of a section's `read`. */
export interface Reading extends Actor {
  submission: Submission;
  /** Everything that was loaded for the form. */
  loaded: Stored;
  section: Section;
  path: string;
  owner: Draft;
  /** This section's records for this owner. */
  stored: Row[];
  shared: Row[];
  /** The user may look at this section, or the one around it, but not change it. */
  isLocked: boolean;
}
