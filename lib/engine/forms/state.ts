// A form during one request: its stored records paired with what was typed.
import type { Draft } from "../drafts/draft";
import type { Field } from "../fields/field";
import type { Row } from "../model/metadata";
import type { User } from "../user";
import type { Form, Section } from "./form";
import type { Submission } from "./read/submission";
import type { FieldView, FormView, SectionView } from "./view";

export interface Input {
  name: string;
  field: Field;
  editable: boolean;
  required: boolean;
  /** What the input holds: the user's text if touched, and otherwise the current one. */
  text: string;
  /** The text of the stored value, or of a new record's default. */
  current: string;
  /** The fingerprint of the text that the user started from. */
  seen: string;
  touched: boolean;
  /** Someone else has changed the value that the user started from. */
  outdated: boolean;
  /** An error that the section found while reading. It becomes `error` only if the section is saved. */
  readError?: string;
  /** The field's `showWhen` is not met, so the input is neither validated nor saved. */
  dormant?: boolean;
  /** Why its upload was rejected. Unlike `readError`, it shows even if the section is not saved. */
  uploadError?: string;
  error?: string;
  /** `error` is a conflict: the user and a colleague both changed the value. */
  inConflict?: boolean;
  /** The whole records that a relation's field refers to, once they have been checked. */
  picked?: Row[];
  /** What a plugin adds to its view. */
  view?: Partial<FieldView>;
}

/** The inputs of one record. */
export interface Entry {
  path: string;
  draft: Draft;
  inputs: Input[];
  sections: SectionState[];
  /** It is saved even if untouched, like the record that a create page is for. */
  needed: boolean;
  /** It edits the owner's link to the section's record, so the section's rules and hooks skip it. */
  isLink?: boolean;
  /** A row's key. */
  key?: string;
  /** The key that a row with no model has after this save. */
  savedKey?: string;
  /** A row that the user marked for removal. */
  removed?: boolean;
  mayRemove?: boolean;
  /** A row that has a new position. */
  moved?: boolean;
  /** An error found while reading. It blocks this row's save, and shows even if the section is not saved. */
  readError?: string;
  error?: string;
}

export interface RowsState {
  layout: "table" | "cards";
  /** The column that holds the order. */
  position?: string;
  sortable: boolean;
  mayAdd: boolean;
  min: number;
  max: number;
  /** The keys of the stored rows, in the order that counts as untouched. */
  order: string[];
  template: Entry;
  /** Someone else added a row since the page was opened. */
  outdated: boolean;
  readError?: string;
  /** Why no rows are shown. */
  notice?: string;
}

export interface SectionState {
  section: Section;
  path: string;
  owner: Draft;
  stored: Row[];
  entries: Entry[];
  /** It is checked even if untouched, as when a new record needs at least one row. */
  needed?: boolean;
  rows?: RowsState;
  errors: string[];
  /** The token of the page on which its typing began. A nested or freshly loaded section has none. */
  token?: string;
  /** For a section that sends: the messages and the recipient that its page showed. Absent if it comes from no page. */
  shown?: string;
  /** This submission validates and writes it. */
  saving?: boolean;
  warning?: string;
  view?: Partial<SectionView>;
}

export interface FormState {
  form: Form<unknown>;
  /** Its errors are in this user's language. */
  user: User;
  submission: Submission;
  root: Draft;
  sections: SectionState[];
  errors: string[];
  /** In a wizard, the step to show. */
  step?: number;
  view?: Partial<FormView>;
}

export function isEntryChanged({ inputs, sections, removed, moved, readError, draft }: Entry): boolean {
  if (removed) return draft.stored !== null;
  return (
    moved ||
    readError !== undefined ||
    inputs.some(({ touched }) => touched) ||
    sections.some(isSectionChanged)
  );
}

export function isSectionChanged({ entries, rows }: SectionState): boolean {
  return Boolean(rows?.readError) || entries.some(isEntryChanged);
}

export function isSectionNeeded({ needed, entries }: SectionState): boolean {
  return Boolean(needed) || entries.some((entry) => entry.needed);
}

export function isEntryToSave(entry: Entry): boolean {
  return entry.needed || isEntryChanged(entry);
}

export function setSaving(state: SectionState, saving: boolean): void {
  state.saving = saving;
  for (const { sections } of state.entries) for (const inner of sections) setSaving(inner, saving);
}

export interface Placed {
  state: SectionState;
  entry: Entry;
}

/** Parents before their children. An import walks these for every row, and `flatMap` is several times slower. */
export function allEntries(sections: SectionState[], found: Placed[] = []): Placed[] {
  for (const state of sections) {
    for (const entry of state.entries) {
      found.push({ state, entry });
      allEntries(entry.sections, found);
    }
  }
  return found;
}

/** The entries that this submission validates and writes. */
export function entriesToSave(sections: SectionState[], found: Placed[] = []): Placed[] {
  for (const state of sections) {
    for (const entry of state.entries) {
      if (!state.saving || !isEntryToSave(entry)) continue;
      found.push({ state, entry });
      if (!entry.removed) entriesToSave(entry.sections, found);
    }
  }
  return found;
}

/** Every entry, and the blank rows that the browser copies. */
export function entriesAndTemplates(sections: SectionState[]): Entry[] {
  return sections
    .flatMap(({ entries, rows }) => (rows ? [...entries, rows.template] : entries))
    .flatMap((entry) => [entry, ...entriesAndTemplates(entry.sections)]);
}

export function allInputs(sections: SectionState[]): Input[] {
  return allEntries(sections).flatMap(({ entry }) => entry.inputs);
}

export function isEditable(sections: SectionState[]): boolean {
  return sections.some(
    ({ rows, entries }) =>
      rows?.mayAdd ||
      entries.some(
        (entry) =>
          entry.mayRemove || entry.inputs.some(({ editable }) => editable) || isEditable(entry.sections),
      ),
  );
}

export function hasErrors({ errors, entries }: SectionState): boolean {
  return (
    errors.length > 0 ||
    entries.some(
      (entry) => entry.error ?? (entry.inputs.some(({ error }) => error) || entry.sections.some(hasErrors)),
    )
  );
}

/** Whether the form's own record is new. */
export function isCreating({ form, root }: FormState): boolean {
  return form.model !== null && root.stored === null;
}
