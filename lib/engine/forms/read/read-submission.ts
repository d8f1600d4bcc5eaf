// Step 1 of a save: pairs the declared fields with the submitted values. Other submitted names are ignored.
import { isFieldHidden, sectionAccess, takesSecretFrom } from "../../access/fields";
import type { Actor } from "../../context";
import { type Draft, draftOf } from "../../drafts/draft";
import { compute, type Field } from "../../fields/field";
import type { Row } from "../../model/metadata";
import type { Form, Reading, Section, Stored } from "../form";
import { join, STEP } from "../names";
import type { Entry, FormState, Input, SectionState } from "../state";
import { readInput } from "./read-input";
import { scopeOf } from "./scope";
import type { Submission } from "./submission";

/** Sections that were just saved. They show what is stored, and of what was sent only what is `left`. */
export interface Fresh {
  sections: string[];
  left: Submission;
}

export function readSubmission(
  form: Form<unknown>,
  loaded: Stored,
  submission: Submission,
  { admin, user, importing }: Actor,
  fresh?: Fresh,
): FormState {
  const root = draftOf(form.model, loaded.row);
  const sections = form.sections.flatMap((section) => {
    const sent = fresh?.sections.includes(section.name) ? fresh.left : submission;
    const path = form.prefix || section.isKeyed ? section.name : "";
    const source = { admin, user, importing, loaded, submission: sent, isLocked: false };
    const states = readSection(source, section, path, root);
    for (const state of states) state.token = sent.tokenOf(section.name);
    return states;
  });
  const step = submission.has(STEP) ? Number(submission.text(STEP)) || 0 : undefined;
  return { form, user, submission, root, sections, errors: [], step };
}

/** Returns an empty array if the user cannot see the section. */
function readSection(
  source: Pick<Reading, keyof Actor | "submission" | "loaded" | "isLocked">,
  section: Section,
  path: string,
  owner: Draft,
): SectionState[] {
  if (!compute(section.visible ?? true, scopeOf(source, owner))) return [];
  const access = sectionAccess(source, section, owner);
  if (access === "none") return [];
  const { shared = [], byOwner } = source.loaded.sections.get(section) ?? {};
  const stored = (owner.stored && byOwner?.get(owner.stored)) ?? [];
  // The properties are listed because a spread is slow, and an import runs this for every row.
  const { admin, user, importing, submission, loaded } = source;
  const isLocked = source.isLocked || access === "read";
  const read = section.read({
    admin,
    user,
    importing,
    submission,
    loaded,
    section,
    path,
    owner,
    stored,
    shared,
    isLocked,
  });
  return [{ section, path, owner, stored, errors: [], token: undefined, ...read }];
}

interface EntryOptions {
  needed?: boolean;
  /** In place of the section's. */
  fields?: Field[];
  /** What a new record starts with, over the fields' defaults. */
  initial?: Row;
}

export function readEntry(reading: Reading, draft: Draft, options: EntryOptions = {}): Entry {
  const { section, path } = reading;
  const { needed = false, fields = section.fields, initial } = options;
  const inputs = fields
    .filter(({ visible = true }) => compute(visible, scopeOf(reading, draft)))
    .filter(
      (field) => !isFieldHidden(reading, draft.model, field) || takesSecretFrom(reading, draft.model, field),
    )
    .map((field) => readInput(reading, field, draft, initial))
    .filter(({ field, editable }) => editable || !field.isPlain);
  for (const { name, isPlain } of fields) if (isPlain) draft.values[name] = null;
  for (const input of inputs) {
    if (
      input.field.showWhen &&
      !conditionsOf(input, inputs).every(({ other, values }) => values.includes(other.text))
    ) {
      Object.assign(input, { dormant: true, touched: false });
    }
  }
  const sections = section.sections.flatMap((inner) =>
    readSection(reading, inner, join(path, inner.name), draft),
  );
  return {
    path,
    draft,
    inputs,
    sections,
    needed: needed && (draft.model !== null || inputs.length > 0 || fields.length === 0),
  };
}

/** An input's `showWhen`, as the texts that the other inputs must hold. */
export function conditionsOf({ field }: Input, siblings: Input[]): { other: Input; values: string[] }[] {
  return Object.entries(field.showWhen ?? {}).flatMap(([name, values = []]) => {
    const other = siblings.find((sibling) => sibling.field.name === name);
    return other
      ? { other, values: values.map((value) => (value === other.field.kind.blank ? "" : String(value))) }
      : [];
  });
}
