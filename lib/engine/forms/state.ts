// A form during one request: its stored records paired with what was typed.
import type { Field } from "../fields/field";
import type { Row } from "../model/metadata";
import type { Draft } from "../writes/draft";
import type { Form } from "./compile-form";
import type { Section } from "./section";
import type { Submission } from "./submission";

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
  /** What its section found wrong while reading. It becomes the error if the section is saved. */
  objection?: string;
  error?: string;
  /** The error is that both changed it. */
  inConflict?: boolean;
  /** The whole records that a relation's field refers to, once they have been checked. */
  picked?: Row[];
}

/** The inputs of one record. */
export interface Entry {
  path: string;
  draft: Draft;
  inputs: Input[];
  /** It is saved even if untouched, like the record that a create page is for. */
  needed: boolean;
  /** It edits the owner's link to the section's record, so the section's rules and hooks skip it. */
  isLink?: boolean;
}

export interface SectionState {
  section: Section;
  path: string;
  owner: Draft;
  stored: Row[];
  entries: Entry[];
  errors: string[];
  /** The user changed it in this submission, and it is being saved. */
  saving?: boolean;
  warning?: string;
}

export interface FormState {
  form: Form;
  submission: Submission;
  root: Draft;
  sections: SectionState[];
  errors: string[];
}

export function isEntryChanged({ inputs }: Entry): boolean {
  return inputs.some(({ touched }) => touched);
}

export function isSectionChanged({ entries }: SectionState): boolean {
  return entries.some(isEntryChanged);
}

export interface Placed {
  state: SectionState;
  entry: Entry;
}

export function allEntries(sections: SectionState[]): Placed[] {
  return sections.flatMap((state) => state.entries.map((entry) => ({ state, entry })));
}

/** The entries that this submission validates and writes. */
export function entriesToSave(sections: SectionState[]): Placed[] {
  return allEntries(sections.filter(({ saving }) => saving)).filter(
    ({ entry }) => entry.needed || isEntryChanged(entry),
  );
}

export function allInputs(sections: SectionState[]): Input[] {
  return allEntries(sections).flatMap(({ entry }) => entry.inputs);
}

export function hasErrors(state: SectionState): boolean {
  return state.errors.length > 0 || allInputs([state]).some(({ error }) => error);
}

/** What hooks and results hold for each section. */
export function recordsOf(
  { sections }: FormState,
  recordOf: (draft: Draft) => Row = ({ values }) => values,
): Record<string, unknown> {
  return Object.fromEntries(
    sections.map((state) => {
      if (state.section.value) return [state.section.name, state.section.value(state, recordOf)];
      const draft = presentDrafts(state)[0];
      return [state.section.name, draft ? recordOf(draft) : null];
    }),
  );
}

/** The section's records that will exist after this submission. */
export function presentDrafts(state: SectionState): Draft[] {
  const saved = new Set(entriesToSave([state]).map(({ entry }) => entry));
  return state.entries
    .filter((entry) => !entry.isLink && (saved.has(entry) ? !entry.draft.removed : entry.draft.stored))
    .map(({ draft }) => draft);
}
