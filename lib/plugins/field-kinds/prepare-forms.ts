// Gives each input the kind that this user, and what they have typed, call for.
import type { Context } from "../../engine/context";
import { type Field, forRecord, loadField } from "../../engine/fields/field";
import type { Section } from "../../engine/forms/form";
import { parseInput } from "../../engine/forms/read/parse-input";
import { entriesAndTemplates, type Entry, type FormState } from "../../engine/forms/state";
import { groupBy } from "../../engine/group-by";
import { isSameValue } from "../../engine/model/exact-text";

type Purpose = "save" | "show";

export async function prepareForms(context: Context, forms: FormState[], purpose: Purpose): Promise<void> {
  const loaded = new Map<Field, Field>();
  for (const form of forms.filter((each) => each.form.sections.some(hasVaryingKinds))) {
    const entries = entriesAndTemplates(form.sections.filter(({ saving }) => saving || purpose === "show"));
    for (const input of entries.flatMap(({ inputs }) => inputs).filter(({ field }) => field.kind.load)) {
      const field = loaded.get(input.field) ?? (await loadField(context, input.field));
      loaded.set(input.field, field).set(field, field);
      input.field = field;
    }
    for (const ofRecord of groupBy(entries, ({ draft }) => draft).values()) followTyping(form, ofRecord);
  }
}

/** The rows of a Json column are not among a section's own, and may have such kinds too. */
function hasVaryingKinds({ fields, sections }: Section): boolean {
  return (
    fields.some(({ kind, jsonPath }) => Boolean(kind.load ?? kind.needs ?? jsonPath)) ||
    sections.some(hasVaryingKinds)
  );
}

/** Reads an amount in the currency that is typed beside it. `entries` are those of one record. */
function followTyping({ user, submission }: FormState, entries: Entry[]): void {
  const placed = entries.flatMap((entry) => entry.inputs.map((input) => ({ input, entry })));
  for (const { input, entry } of placed) {
    const { needs } = input.field.kind;
    if (!needs) continue;
    const { stored, values } = entry.draft;
    const sources = placed.filter(
      ({ input: { editable, field } }) => editable && field.columns.some((name) => needs.includes(name)),
    );
    const record = { ...values };
    for (const source of sources.filter((each) => !each.input.dormant && (each.input.touched || !stored))) {
      const { value, error } = parseInput(source.input, source.entry, user);
      if (!error) source.input.field.set(record, value);
    }
    input.field = forRecord(input.field, record);
    if (sources.length > 0) input.view = { ...input.view, unitFrom: sources.map((each) => each.input.name) };
    // The user sees the same digits beside another currency, so those are checked and stored again.
    const isChanged = stored && needs.some((name) => !isSameValue(record[name], stored[name]));
    if (isChanged && input.editable && input.text !== "" && submission.has(input.name)) input.touched = true;
  }
}
