// Reads one input by comparing three texts: the stored one, the one that the page first showed (known by its
// fingerprint), and the submitted one. An import runs this for every cell, so it fills in one object and copies none.
import { mayEditField } from "../../access/fields";
import type { Draft } from "../../drafts/draft";
import { hasOwnInput } from "../../fields/check-field";
import { compute, type Field, forRecord, type Scope, textOf } from "../../fields/field";
import type { Row } from "../../model/metadata";
import type { Reading } from "../form";
import { join, keepName, SECRET, seenName, THEIRS } from "../names";
import type { Input } from "../state";
import { fingerprint, isOfNewRecord, isOfSameText } from "./fingerprint";
import { scopeOf } from "./scope";
import type { Submission } from "./submission";

/** `initial` holds a new record's starting values, which win over the field's default. */
export function readInput(reading: Reading, field: Field, draft: Draft, initial?: Row): Input {
  const stored = field.isPlain ? null : draft.stored;
  const input = untouchedInput(reading, forRecord(field, draft.values), draft, stored, initial);
  if (input.editable) applySubmission(input, reading.submission, !stored);
  applyUploadError(input, reading.submission);
  return input;
}

/** The input as a freshly loaded page would show it. */
function untouchedInput(
  reading: Reading,
  field: Field,
  draft: Draft,
  stored: Row | null,
  initial?: Row,
): Input {
  const scope = scopeOf(reading, draft);
  const value = stored ? field.get(stored) : startingValue(reading, field, scope, initial);
  const current = textOf(field, value, reading.user);
  const isGenerated = !stored && field.columns.some((column) => draft.model?.columns[column]?.generated);
  return {
    name: join(reading.path, field.name),
    field,
    editable:
      !reading.isLocked && mayEditField(reading, draft, field) && !compute(field.readOnly ?? false, scope),
    required: field.required && !isGenerated,
    text: current,
    current,
    seen: fingerprint(current, !stored),
    touched: false,
    outdated: false,
    // Validation sets these two. Declaring them here is faster than adding them later.
    error: undefined,
    picked: undefined,
  };
}

function startingValue({ section }: Reading, field: Field, scope: Scope, initial?: Row): unknown {
  const value = (initial && field.get(initial)) ?? compute(field.default, scope);
  // The browser adds rows by copying one blank row, so every row would get the same offered value.
  return value ?? (section.isKeyed ? undefined : field.offer?.());
}

function applySubmission(input: Input, submission: Submission, isNew: boolean): void {
  const shown = submission.text(seenName(input.name));
  const text = submittedText(input, submission, shown !== undefined);
  if (text === undefined) return;
  if (shown === SECRET) return applySecret(input, text);

  const choice = conflictChoice(submission.text(keepName(input.name)), text);
  if (choice === THEIRS) return;
  // A user who chose to replace the current value has seen it, whatever the page first showed.
  const startedFrom = shown === undefined || choice === input.seen ? input.seen : shown;
  applyText(input, shown === input.seen ? withLineBreaksKept(input, text) : text, startedFrom, isNew);
}

/** An application's input may be a single line, from which the browser drops line breaks. That is no edit. */
function withLineBreaksKept({ field, current }: Input, text: string): string {
  return hasOwnInput(field) && !field.target && text === current.replaceAll("\n", "") ? current : text;
}

/** Undefined if the submission does not include this input. */
function submittedText(
  { name, field }: Input,
  submission: Submission,
  wasOnPage: boolean,
): string | undefined {
  // A browser sends nothing for an unticked box. Its fingerprint shows that it was on the page.
  const wasEmptied = wasOnPage && field.kind.blank !== undefined;
  return submission.text(name, field.target?.multiple) ?? (wasEmptied ? "" : undefined);
}

/** A page never shows a secret, so an empty input means "keep the stored one". */
function applySecret(input: Input, text: string): void {
  if (text === "") return;
  input.text = text;
  input.touched = true;
}

/** How the user settled a conflict: THEIRS, or the fingerprint of the value that their text replaces. See `keepName`. */
function conflictChoice(sent: string | undefined, text: string): string | undefined {
  if (sent === undefined) return undefined;
  const [choice, textWhenChosen, theirValue] = sent.split(" ");
  if (choice !== THEIRS || textWhenChosen === undefined) return choice;
  // Text that was typed after choosing "theirs" is an edit of their value.
  return textWhenChosen === fingerprint(text) ? THEIRS : theirValue;
}

/** `startedFrom` is the fingerprint of the text that the user began to edit. */
function applyText(input: Input, text: string, startedFrom: string, isNew: boolean): void {
  const { current, seen: currentFingerprint } = input;
  const isEdited =
    startedFrom === currentFingerprint ? text !== current : !isOfSameText(fingerprint(text), startedFrom);

  if (isNew && isOfNewRecord(startedFrom)) {
    // A default can differ between two requests. That is no conflict, so keep what the page showed.
    input.text = text;
    input.seen = startedFrom;
    input.touched = isEdited;
  } else if (!isEdited) {
    input.outdated = !isOfSameText(startedFrom, currentFingerprint);
  } else if (text !== current) {
    input.text = text;
    input.seen = startedFrom;
    input.touched = true;
    input.outdated = !isOfSameText(startedFrom, currentFingerprint);
  }
  // Otherwise the user typed what a colleague has already stored, and there is nothing to save.
}

function applyUploadError(input: Input, submission: Submission): void {
  const error = submission.readErrors.get(input.name);
  if (!error) return;
  input.uploadError = error;
  input.readError = error;
  input.touched = true;
}
