// A form as the browser gets it: plain data, holding nothing that the user may not see.
import type { Width } from "../fields/field";
import type { FileChoosing } from "../fields/file-column";
import type { Tone } from "../fields/kind";
import type { RecordChoice } from "../records/choices";
import type { Consequences } from "../writes/delete-record";
import type { Tab } from "./tabs";

export interface FormView {
  /** Null until the form's own record exists. */
  key: string | null;
  title: string;
  /** Tells this page's submissions from those of another with the same values. */
  token: string;
  sections: SectionView[];
  errors: string[];
  /** What the user may do with the form's record. */
  may: { edit: boolean; create: boolean; delete: boolean };
  /** Says why the form is already filled in, or what it leaves out. */
  notice?: string;
  wizard?: Wizard;
  /** The key of the tab that was open when the form was sent. */
  tab?: string;
  /** The names of plugins' components, which are shown below the sections. */
  parts?: string[];
  /** Quiet buttons that plugins add to those that save. `drawing` is the inside of an `<svg>`. */
  buttons?: { intent: string; label: string; drawing?: string }[];
  /** Set if it only asks for confirmation, so that a script leaves a typed password in its input. */
  keepsSecrets?: boolean;
  /** On a record's page: what can be done to it now. */
  actions?: ActionView[];
  /** On a record's page: what plugins warn of, in sentences. */
  warnings?: string[];
  /** Present just after a save. */
  saved?: {
    message: string;
    saved: string[];
    warnings: string[];
    rows: Record<string, string>;
    link?: { href: string; label: string };
    /** The URL of a page that undoes it. */
    undo?: string;
  };
}

export interface ActionView {
  name: string;
  label: string;
  /** Its icon, as the inside of an `<svg>`. */
  drawing?: string;
  /** The value of its button. Absent if it asks something first, on a page of its own. */
  run?: string;
  /** A plugin has its page, below the record's URL. */
  hasPage?: boolean;
}

export interface Wizard {
  /** The last one is the review, and has no sections. */
  steps: { label: string; sections: string[] }[];
  current: number;
}

export interface SectionView {
  name: string;
  path: string;
  /** The component that lays it out. */
  layout: string;
  label: string;
  help?: string;
  optional?: boolean;
  aside?: boolean;
  width?: Width;
  tab?: Tab;
  /** It is shown even while it is blank and cannot be edited. */
  isKept?: boolean;
  /** The layout leaves it out, since a component places it. */
  isPlaced?: boolean;
  /** It has no card and no heading. */
  isBare?: boolean;
  /** Its button adds a record each time, such as a note. */
  adds?: boolean;
  /** The text of its own save button, if it has one. */
  button?: string;
  unsaved: boolean;
  /** Stays the same from answer to answer until the section is saved, so that its additions are stored once. */
  token?: string;
  entries: EntryView[];
  errors: string[];
  /** What one of its records is called, as in "customer". */
  noun: string;
  /** Set on the main section. While it `isChanging`, the page asks for news more often. */
  main?: { checksum: string; isChanging?: boolean };
  /** The names of a plugin's components, which are shown above and below its inputs. */
  above?: string;
  below?: string;
  /** The name of the field that a nested section is shown below. */
  belowField?: string;
  /** Those components show something of the record, so the section is not empty even without inputs. */
  hasContent?: boolean;
  /** It adds to the main section, and is shown below that, in this colour. */
  box?: { tone?: Tone };
  /** Set if it is irreversible. `to` is where it goes, and the page sends `count` back to say what it showed. */
  sends?: { to: string; count: string; notice?: string };
  summary?: Summary;
  /** A stored record that has a unique value of the new one, and can be picked in its place. */
  existing?: RecordChoice;
  /** What is typed elsewhere keeps it from being validated or saved. */
  dormant?: boolean;
  /** Says so, for a page without JavaScript, which cannot hide it. */
  condition?: string;
  /** The section, or these of its inputs, are shown only when asked for. */
  folded?: true | string[];
  rows?: RowsView;
}

export interface RowsView {
  layout: "table" | "cards";
  sortable: boolean;
  mayAdd: boolean;
  max: number;
  notice?: string;
  /** Other records can refer to these, so removing a row may have consequences. */
  hasDependants?: boolean;
  order: string;
  /** What a newly added row starts as. */
  template: EntryView;
}

export interface EntryView {
  path: string;
  fields: FieldView[];
  sections?: SectionView[];
  /** A row's key. */
  key?: string;
  mayRemove?: boolean;
  removed?: boolean;
  /** The title of a stored row that can be removed. */
  title?: string;
  /** What deleting a row that is marked for removal does to other records. */
  consequences?: Consequences;
  /** In a wizard's review: there is no such record, and none will be made. */
  absent?: boolean;
  error?: string;
}

export interface FieldView {
  name: string;
  label: string;
  help?: string;
  placeholder?: string;
  prefix?: string;
  suffix?: string;
  width?: Width;
  /** Without a `width` it takes the whole row, as a long text does. */
  isWide?: boolean;
  /** A number that no one can change, such as a total. */
  isFigure?: boolean;
  /** Hidden inputs that are sent with it, by name. */
  controls?: Record<string, string>;
  /** The component that edits it. */
  input: string;
  required?: boolean;
  accessKey?: string;
  multiple?: boolean;
  text: string;
  /** For a read-only value: the colour of its badge, or where it leads. */
  tone?: Tone;
  href?: string;
  /** Markdown, rendered and safe to show. */
  html?: string;
  /** Absent if the field is read-only, and then `text` is for display. */
  seen?: string;
  touched?: boolean;
  error?: string;
  conflict?: Conflict;
  /** How the text was read, in full, or why it cannot be. */
  reading?: string;
  /** Its value in words, in a wizard's review. */
  display?: string;
  /** It counts only while each of these inputs has one of its values. */
  showWhen?: { name: string; values: string[] }[];
  /** Those conditions are not met. */
  dormant?: boolean;
  /** Those conditions in words. */
  condition?: string;
  /** The inputs that narrow its choices. */
  dependsOn?: string[];
  /** All the choices, or for a picker those that match `search`. */
  choices?: RecordChoice[];
  more?: boolean;
  search?: string;
  picked?: (RecordChoice & { thumbnail?: string })[];
  /** Set if a text column names the file. */
  choosing?: FileChoosing;
  /** The browser counts this up when `text` is to replace what the input holds. */
  revision?: number;
}

export interface Conflict {
  mine: string;
  theirs: string;
  /** Sent back to replace exactly the value shown as theirs. */
  replace: string;
  /** Sent back to give way. */
  giveWay: string;
}

/** A picked parent, in short. */
export interface Summary {
  title: string;
  href?: string;
  details: { label: string; text: string; href?: string }[];
  /** Its other records of the form's own kind. */
  others?: { label: string; items: { title: string; href: string; badge?: string; tone?: Tone }[] };
}
