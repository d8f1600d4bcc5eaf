// Calls a form's `live`, and collects what it asks for. Nothing here changes the form.
import { Decimal } from "@prisma/client/runtime/client";
import type { Context } from "../../engine/context";
import { textOf } from "../../engine/fields/field";
import { isBlank } from "../../engine/fields/pasted-text";
import { readByKind } from "../../engine/fields/read-text";
import {
  type FormState,
  type Input,
  isCreating,
  isSectionChanged,
  type SectionState,
} from "../../engine/forms/state";
import type { LiveScope } from "./declaration";
import type { FormField, FormRecord, FormSection } from "./outline";
import type { FindPicked } from "./picked-records";
import { roundForField } from "./round-for-field";
import { type Counts, TypedRecords } from "./typed-records";

export interface LiveForm {
  context: Context;
  form: FormState;
  sections: FormSection[];
  findPicked: FindPicked;
}

export interface GivenValue {
  record: FormRecord;
  name: string;
  /** Absent for a column that is not in the form. */
  place?: FormField;
  value: unknown;
  text: string;
  /** Why the field cannot hold it. */
  error?: string;
  /** It may tell of something that the user may not see. */
  isConfidential: boolean;
}

export type Part = Input | SectionState;

/** Inputs and sections, each with the outermost section around it. */
export type Marked = Map<Part, SectionState>;

export interface Effects {
  computed: GivenValue[];
  /** Every suggestion, whether or not its field follows it. */
  suggestions: Map<FormField, string>;
  /** What the fields that follow a suggestion now hold. */
  followed: GivenValue[];
  hidden: Marked;
  required: Marked;
  readOnly: Marked;
  read: Set<Input>;
}

/** The text that a field takes for a suggestion, or undefined if it keeps its own. */
export type Follow = (
  record: FormRecord,
  place: FormField,
  suggestion: string,
  read: Set<Input>,
) => string | undefined;

/** What is typed into a hidden input does not count, and that can hide or show others in turn. */
const MOST_RUNS = 4;

export async function runLive(live: LiveForm, counts: Counts, follow?: Follow): Promise<Effects> {
  let ignored = new Set<Part>();
  for (let run = 1; ; run++) {
    const before = ignored;
    const effects = await runOnce(live, (part, top) => !before.has(part) && counts(part, top), follow);
    ignored = new Set(
      [...effects.hidden].flatMap(([part, top]) => (isTyped(part) && counts(part, top) ? part : [])),
    );
    const isSettled = ignored.size === before.size && [...ignored].every((part) => before.has(part));
    if (isSettled || run === MOST_RUNS) return effects;
  }
}

export function isSection(part: Part): part is SectionState {
  return "entries" in part;
}

export function isTyped(part: Part): boolean {
  return isSection(part) ? isSectionChanged(part) : part.touched;
}

/** A section with all the sections and inputs in it. */
function withContents(state: SectionState): Part[] {
  return [
    state,
    ...state.entries.flatMap(({ inputs, sections }) => [...inputs, ...sections.flatMap(withContents)]),
  ];
}

async function runOnce(
  { context, form, sections, findPicked }: LiveForm,
  counts: Counts,
  follow?: Follow,
): Promise<Effects> {
  const { user, db } = context;
  const records = new TypedRecords(context, findPicked, counts);
  const effects: Effects = {
    computed: [],
    suggestions: new Map(),
    followed: [],
    hidden: new Map(),
    required: new Map(),
    readOnly: new Map(),
    read: records.read,
  };

  function sourceOf(target: unknown): FormRecord {
    const record = records.sourceOf(target as object);
    if (!record) throw new Error("In live, only the records and rows of the form's sections can be changed.");
    return record;
  }

  /** A value goes through its field's kind, as a typed one does. */
  function given(record: FormRecord, name: string, value: unknown, text?: string): GivenValue {
    const place = record.fields.get(name);
    const base = { record, name, place, isConfidential: records.hasReadUnseen };
    if (!place && !record.draft.model?.columns[name])
      throw new Error(`In live, there is no field "${name}".`);
    if (!place) return { ...base, value: value ?? null, text: "" };
    const { field } = place;
    text ??= textOf(field, roundForField(value, field, record.draft.model, user), user);
    if (isBlank(text)) return { ...base, value: field.kind.blank ?? null, text };
    const read = readByKind(field, text, user);
    return { ...base, text, error: read.error, value: field.target && value ? value : (read.value ?? null) };
  }

  const marking =
    (marked: Marked, isDeep: boolean) =>
    (...parts: unknown[]): void => {
      const owner = typeof parts[0] === "object" ? sourceOf(parts[0]) : undefined;
      for (const name of (owner ? parts.slice(1) : parts).map(String)) {
        // A Json column has an input for each key, and rows. A picker has the records that it creates.
        const fields = [...(owner?.fields ?? [])].filter(
          ([each, { field }]) => each === name || field.columns.includes(name),
        );
        const own = (owner?.sections ?? sections).filter(({ section }) =>
          fields.length === 0
            ? section.name === name
            : isDeep && (section.belowField === name || section.jsonPart?.field.columns.includes(name)),
        );
        if (fields.length + own.length === 0)
          throw new Error(`In live, the form has no field or section "${name}".`);
        for (const [, { shown }] of fields) if (shown) marked.set(shown.input, shown.top);
        for (const { state, top } of own)
          if (state && top) for (const part of isDeep ? withContents(state) : [state]) marked.set(part, top);
      }
    };

  const scope: LiveScope = {
    sections: records.valuesOf(sections) as LiveScope["sections"],
    created: isCreating(form),
    user,
    db,
    compute(target, name, value) {
      const computed = given(sourceOf(target), name, value);
      records.set(computed.record, name, computed.value);
      effects.computed.push(computed);
    },
    suggest(target, name, value) {
      const { record, place, text } = given(sourceOf(target), name, value);
      if (!place) throw new Error(`In live, "${name}" cannot be suggested, because it is not in the form.`);
      effects.suggestions.set(place, text);
      const top = place.shown?.top ?? record.top;
      const taken =
        !top || counts(place.shown?.input ?? top, top)
          ? follow?.(record, place, text, records.read)
          : undefined;
      if (taken === undefined) return;
      const followed = given(record, name, taken === text ? value : undefined, taken);
      records.set(record, name, followed.value);
      effects.followed.push(followed);
    },
    hide: marking(effects.hidden, true),
    makeRequired: marking(effects.required, false),
    makeReadOnly: marking(effects.readOnly, true),
    sum: (values) => values.reduce<Decimal>((total, value) => total.plus(value ?? 0), new Decimal(0)),
  };
  await form.form.live?.(scope);
  return effects;
}
