// What was typed into a form, in a shape that can be submitted days later, or shown to someone in another language.
import type { ModelDraft } from "../../engine/drafts/draft";
import { type Field, takesSecret, textOf } from "../../engine/fields/field";
import { splitKeys } from "../../engine/fields/input-text";
import { readByKind } from "../../engine/fields/read-text";
import {
  isControl,
  keepName,
  REVERT,
  searchedName,
  searchName,
  seenName,
  TOKEN,
} from "../../engine/forms/names";
import { isButton } from "../../engine/forms/read/intent";
import { Submission } from "../../engine/forms/read/submission";
import { allEntries, type Entry, type FormState, type Input } from "../../engine/forms/state";
import { groupBy } from "../../engine/group-by";
import { asLabel, msg } from "../../engine/i18n/translatable";
import { isSameValue } from "../../engine/model/exact-text";
import { Refusal } from "../../engine/refusal";
import type { Locale, User } from "../../engine/user";

type Pair = [name: string, text: string];

export interface Typed {
  pairs: Pair[];
  /** The section whose button was pressed. */
  section: string | null;
  /** The inputs that were changed, and the rows that were removed or moved. */
  changed: string[];
  /** What its numbers and dates are written in. */
  locale: Locale;
  /** When it was typed, in milliseconds. An action replaces nothing that a colleague has set since. */
  at?: number;
}

/** It has every key, so that it replaces all of another user's. */
export function localeOf({ language, region, timeZone, dateOrder }: Locale): Locale {
  return { language, region, timeZone, dateOrder };
}

/** Keeps the sections of `form` that are marked as saving. `written` is what saving them has written. */
export function keepTyped(form: FormState, section: string | null, written: ModelDraft[]): Typed {
  const { submission, user } = form;
  const saving = form.sections.filter((state) => state.saving);
  const entries = allEntries(saving).map(({ entry }) => entry);
  const sent = groupByInput(submission);
  const encrypted = new Set(
    written.flatMap(({ model, transformed = [] }) => transformed.map((name) => `${model.name}.${name}`)),
  );

  const ofInputs = entries.flatMap((entry) =>
    entry.inputs.flatMap((input): Pair[] => {
      const { field } = input;
      const isSecret =
        takesSecret(field) ||
        field.columns.some((name) => encrypted.has(`${entry.draft.model?.name}.${name}`));
      if (isSecret && input.touched)
        throw new Refusal(
          msg("This change needs approval, and a proposal cannot hold a secret. Leave “{field}” as it was.", {
            field: asLabel(field.label),
          }),
        );
      return isSecret ? [] : keepInput(entry, input, sent.get(input.name) ?? [], user);
    }),
  );
  const inputs = new Set(
    allEntries(form.sections).flatMap(({ entry }) => entry.inputs.map(({ name }) => name)),
  );
  const ofRows = submission.pairs.filter(
    ([name]) =>
      isControl(name) &&
      !isButton(name) &&
      !inputs.has(inputOf(name)) &&
      saving.some(({ path }) => name.startsWith(`${path}.`)),
  );
  // A revert sends no messages, and is known by its token.
  const reverts = submission.pairs.filter(
    ([name, text]) => name.startsWith(TOKEN) && text.startsWith(REVERT),
  );
  return {
    pairs: [...ofRows, ...ofInputs, ...reverts],
    section,
    changed: entries.flatMap(changedIn),
    locale: localeOf(user),
    at: Date.now(),
  };
}

function keepInput({ draft, removed }: Entry, input: Input, sent: Pair[], user: User): Pair[] {
  const { name, field, text, touched, seen, editable } = input;
  if (!editable) return [];
  const settled = [name, seenName(name), keepName(name), searchName(name), searchedName(name)];
  const controls = sent.filter(([each]) => !settled.includes(each));
  const isOfStored = draft.stored !== null && !field.isPlain;
  // Removing a row conflicts with a later change to any of its fields.
  if (isOfStored ? !touched && !removed && controls.length === 0 : sent.length === 0) return [];
  // "Tomorrow" must stay the day that was meant.
  const isDate = ["date", "date-time"].includes(field.kind.input);
  // A program sends no fingerprints, and has seen what is stored now.
  const hasSeen = isOfStored || sent.some(([each]) => each === seenName(name));
  return [
    ...pairsOf(input, isDate && touched ? retypeText(field, text, user, user) : text),
    ...(hasSeen ? [[seenName(name), seen] satisfies Pair] : []),
    ...controls,
  ];
}

function changedIn({ inputs, path, removed, moved, draft }: Entry): string[] {
  if (removed) return draft.stored ? [path] : [];
  return [...(moved ? [path] : []), ...inputs.flatMap(({ name, touched }) => (touched ? name : []))];
}

/** Whether the form still has all that was changed, and lets this user change it. */
export function canChangeAll({ sections }: FormState, { changed }: Typed): boolean {
  const open = new Set(
    allEntries(sections).flatMap(({ entry }) => [
      ...(entry.removed || entry.moved || entry.mayRemove || entry.readError ? [entry.path] : []),
      ...entry.inputs.flatMap(({ name, editable }) => (editable ? name : [])),
    ]),
  );
  return changed.every((name) => open.has(name));
}

/** The submission as someone else would have typed it just now. A conflict stays one. */
export function retype({ sections, submission, user }: FormState, reader: User): Submission {
  const entries = allEntries(sections).map(({ entry }) => entry);
  const inputs = new Set(entries.flatMap((entry) => entry.inputs.map(({ name }) => name)));
  const ofInputs = entries.flatMap(({ draft, inputs: own }) =>
    own.flatMap((input): Pair[] => {
      const { name, field, text, touched, outdated, seen } = input;
      if (!submission.has(name) || (draft.stored && !touched)) return [];
      const conflict: Pair[] = outdated ? [[seenName(name), seen]] : [];
      return [...pairsOf(input, retypeText(field, text, user, reader)), ...conflict];
    }),
  );
  // How many messages the proposer saw says nothing of what another reader sees.
  const isOfRows = ([name]: Pair): boolean => !inputs.has(inputOf(name)) && !name.endsWith("._count");
  return new Submission([...submission.pairs.filter(isOfRows), ...ofInputs]);
}

function retypeText(field: Field, text: string, from: Locale, to: User): string {
  if (field.target || text === "") return text;
  const { value, error } = readByKind(field, text, from);
  if (error || typeof value === "string") return text;
  const retyped = textOf(field, value, to);
  return isSameValue(readByKind(field, retyped, to).value, value) ? retyped : text;
}

function pairsOf({ name, field }: Input, text: string): Pair[] {
  return (field.target?.multiple ? ["", ...splitKeys(text)] : [text]).map((each) => [name, each]);
}

/** "order.total._seen" belongs to "order.total". */
function inputOf(name: string): string {
  return name.replace(/\._[^.]*$/, "");
}

function groupByInput({ pairs }: Submission): Map<string, Pair[]> {
  return groupBy(pairs, ([name]) => inputOf(name));
}
