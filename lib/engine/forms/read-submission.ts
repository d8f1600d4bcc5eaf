// Step 1: pairs what the declaration names with what was sent. Anything else is ignored.
import type { User } from "../context";
import { compute, type Field } from "../fields/field";
import { normalizeLines } from "../fields/input-text";
import type { Row } from "../model/metadata";
import { type Draft, draftOf } from "../writes/draft";
import type { Form } from "./compile-form";
import { fingerprint, isOfNewRecord, isOfSameText } from "./fingerprint";
import type { Stored } from "./load-records";
import { join, keepName, seenName, THEIRS } from "./names";
import type { Entry, FormState, Input, SectionState } from "./state";
import { Submission } from "./submission";

/** What a section kind has to read from. */
export interface Reading {
  user: User;
  submission: Submission;
  path: string;
  owner: Draft;
  stored: Row[];
  errors: string[];
}

/** The sections in `fresh` were just saved, so they show what is stored and not what was sent. */
export function readSubmission(
  form: Form,
  stored: Stored,
  submission: Submission,
  user: User,
  fresh: string[] = [],
): FormState {
  const root = draftOf(form.model, stored.row);
  const sections = form.sections
    .filter(({ visible = true }) => compute(visible, { user, record: stored.row }))
    .map((section): SectionState => {
      const place = {
        path: section.name,
        owner: root,
        stored: stored.sections.get(section.name) ?? [],
        errors: [],
      };
      const sent = fresh.includes(section.name) ? Submission.empty : submission;
      return { ...place, section, entries: section.read({ ...place, user, submission: sent }) };
    });
  return { form, submission, root, sections, errors: [] };
}

export function readEntry(reading: Reading, fields: Field[], draft: Draft, needed = false): Entry {
  const scope = { user: reading.user, record: draft.stored };
  const inputs = fields
    .filter(({ visible = true }) => compute(visible, scope))
    .map((field) => readInput(reading, field, draft));
  return { path: reading.path, draft, inputs, needed };
}

function readInput({ user, submission, path }: Reading, field: Field, { stored, model }: Draft): Input {
  const scope = { user, record: stored };
  const name = join(path, field.name);
  const value = stored ? field.get(stored) : compute(field.default, scope);
  const current = value == null ? "" : normalizeLines(field.kind.format(value, user));
  const now = fingerprint(current, !stored);
  const isGenerated = !stored && field.columns.some((column) => model?.columns[column]?.generated);
  const input: Input = {
    name,
    field,
    editable: !compute(field.readOnly ?? false, scope),
    required: field.required && !isGenerated,
    text: current,
    current,
    seen: now,
    touched: false,
    outdated: false,
  };

  const keep = submission.text(keepName(name));
  if (!input.editable || keep === THEIRS) return input;

  // A browser sends nothing for an unticked box. Its fingerprint shows that it was on the page.
  const seen = submission.text(seenName(name));
  const wasEmptied = seen !== undefined && field.kind.blank !== undefined;
  const text = submission.text(name, field.target?.multiple) ?? (wasEmptied ? "" : undefined);
  if (text === undefined) return input;

  const startedFrom = seen === undefined || keep === now ? now : seen;
  const touched = !isOfSameText(fingerprint(text), startedFrom);
  // A default may differ from one request to the next, and that is no one's edit.
  if (!stored && isOfNewRecord(startedFrom)) return { ...input, text, seen: startedFrom, touched };
  if (!touched || text === current) return input;
  return { ...input, text, seen: startedFrom, touched, outdated: !isOfSameText(startedFrom, now) };
}
