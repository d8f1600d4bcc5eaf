// Step 1: pairs what the declaration names with what was sent. Anything else is ignored.
import { isFieldHidden, mayEditField, sectionAccess, takesSecretFrom } from "../../access/fields";
import type { Actor } from "../../context";
import { type Draft, draftOf } from "../../drafts/draft";
import { compute, type Field, type Scope, textOf } from "../../fields/field";
import type { Row } from "../../model/metadata";
import type { Form, Reading, Section, Stored } from "../form";
import { join, keepName, SECRET, seenName, STEP, THEIRS } from "../names";
import type { Entry, FormState, Input, SectionState } from "../state";
import { fingerprint, isOfNewRecord, isOfSameText } from "./fingerprint";
import { Submission } from "./submission";

/** The sections in `fresh` were just saved, so they show what is stored and not what was sent. */
export function readSubmission(
  form: Form<unknown>,
  loaded: Stored,
  submission: Submission,
  { admin, user, importing }: Actor,
  fresh: string[] = [],
): FormState {
  const root = draftOf(form.model, loaded.row);
  const sections = form.sections.flatMap((section) => {
    const sent = fresh.includes(section.name) ? Submission.empty : submission;
    const path = form.prefix || section.isKeyed ? section.name : "";
    const source = { admin, user, importing, loaded, submission: sent, isLocked: false };
    const states = readSection(source, section, path, root);
    for (const state of states) state.token = sent.tokenOf(section.name);
    return states;
  });
  const step = submission.has(STEP) ? Number(submission.text(STEP)) || 0 : undefined;
  return { form, user, submission, root, sections, errors: [], step };
}

/** Nothing, if the section is not visible. */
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
  // Spelt out, since spreading objects is slow and an import does this for every row.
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

function scopeOf({ user, importing, owner }: Actor & { owner?: Draft }, { stored }: Draft): Scope {
  return { user, record: stored, importing, owner: owner?.stored };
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
    .map((field) => withRefusal(reading, readInput(reading, field, draft, initial)))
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

function withRefusal({ submission }: Reading, input: Input): Input {
  const refusal = submission.objections.get(input.name);
  return refusal ? { ...input, refusal, objection: refusal, touched: true } : input;
}

function readInput(reading: Reading, field: Field, draft: Draft, initial?: Row): Input {
  const { user, submission, path } = reading;
  const scope = scopeOf(reading, draft);
  // The rows that a script adds are copies of one blank row, and would all get the same value.
  const offered = reading.section.isKeyed ? undefined : field.offer?.();
  const { model } = draft;
  const stored = field.isPlain ? null : draft.stored;
  const name = join(path, field.name);
  const value = stored
    ? field.get(stored)
    : ((initial && field.get(initial)) ?? compute(field.default, scope) ?? offered);
  const current = textOf(field, value, user);
  const now = fingerprint(current, !stored);
  const isGenerated = !stored && field.columns.some((column) => model?.columns[column]?.generated);
  const input: Input = {
    name,
    field,
    editable:
      !reading.isLocked && mayEditField(reading, draft, field) && !compute(field.readOnly ?? false, scope),
    required: field.required && !isGenerated,
    text: current,
    current,
    seen: now,
    touched: false,
    outdated: false,
    // Named now, since adding a property to a spread copy is slow.
    error: undefined,
    picked: undefined,
  };

  if (!input.editable) return input;

  // A browser sends nothing for an unticked box. Its fingerprint shows that it was on the page.
  const seen = submission.text(seenName(name));
  const wasEmptied = seen !== undefined && field.kind.blank !== undefined;
  const text = submission.text(name, field.target?.multiple) ?? (wasEmptied ? "" : undefined);
  if (text === undefined) return input;
  // The page never showed the secret, so an empty input leaves it as it is.
  if (seen === SECRET) return text === "" ? input : { ...input, text, touched: true };

  const [keep, given, replaced = keep] = submission.text(keepName(name))?.split(" ") ?? [];
  if (keep === THEIRS && (given === undefined || given === fingerprint(text))) return input;

  const startedFrom = seen === undefined || replaced === now ? now : seen;
  const touched = startedFrom === now ? text !== current : !isOfSameText(fingerprint(text), startedFrom);
  // A default may differ from one request to the next, and that is no one's edit.
  if (!stored && isOfNewRecord(startedFrom)) return { ...input, text, seen: startedFrom, touched };
  const outdated = !isOfSameText(startedFrom, now);
  if (!touched || text === current) return { ...input, outdated: outdated && !touched };
  return { ...input, text, seen: startedFrom, touched, outdated };
}
