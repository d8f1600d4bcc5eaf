// A section with an input for each key of a Json column. They are ordinary fields, so each has its own conflict check.
import { isFieldHidden, mayEditField } from "../../engine/access/fields";
import { checkShowWhen } from "../../engine/fields/check-field";
import { compute, type Field, textOf } from "../../engine/fields/field";
import type { SectionOptions } from "../../engine/forms/declaration";
import type { Reading, Section, SectionLocation } from "../../engine/forms/form";
import { join, seenName } from "../../engine/forms/names";
import { parseInput } from "../../engine/forms/read/parse-input";
import { readEntry } from "../../engine/forms/read/read-submission";
import { scopeOf } from "../../engine/forms/read/scope";
import { ownSection } from "../../engine/forms/sections/own";
import { type Entry, isEntryToSave } from "../../engine/forms/state";
import { Refusal } from "../../engine/refusal";
import { assemble } from "./assemble";
import { checkSchema } from "./check-schema";
import { getAt } from "./json-paths";
import { hasObjects, type Holder } from "./parts";
import { fieldsFor, rowsFor } from "./read-parts";
import { revertJson } from "./revert";

export function jsonSection(
  location: SectionLocation,
  column: string,
  options: SectionOptions = {},
): Section {
  const own = ownSection(location, [column], options);
  const [whole] = own.fields;
  const typed = whole?.kind.typedJson;
  if (!whole || !typed)
    throw new Refusal(`Give "${column}" a schema in the resource's fields, as in { kind: json(schema) }.`);
  if (whole.secret) throw new Refusal(`"${column}" is a secret, so its keys cannot be shown.`);
  if (typed.shape.keys?.has(column))
    throw new Refusal(`A key cannot be called "${column}", like its column.`);
  const fields = typed.parts.map(({ field }) => field);
  for (const field of fields) checkShowWhen(field, fields);

  return {
    ...own,
    fields,
    // Its own record's other columns are not for it to fill.
    supplies: () => true,
    read: (reading) => ({ entries: [withoutRepeats(readColumn(typed, whole, reading), reading)] }),
    checkStored({ user }, state) {
      const [entry] = state.entries;
      if (!state.saving || !entry || !isEntryToSave(entry)) return Promise.resolve();
      // A value that is given whole has been checked by its kind, and is stored as it was given.
      const byKey = entry.inputs.filter(({ field }) => field.jsonPath);
      const isWhole = byKey.length < entry.inputs.length && !byKey.some(({ touched }) => touched);
      if (!isWhole) assemble(typed, entry);
      if (!isWhole) checkSchema(typed.schema, column, state, entry, user);
      return Promise.resolve();
    },
    revert: ({ path, entries: [entry] }, field, records, user) =>
      field.name === column && entry && isOpen(entry)
        ? revertJson(typed, whole, path, records, user)
        : undefined,
  };
}

function isOpen({ inputs, sections }: Entry): boolean {
  return inputs.some(({ editable }) => editable) || sections.some(({ rows }) => rows?.mayAdd);
}

/** A file has a cell for every key. One that repeats what is there, in whatever spelling, is no edit. */
function withoutRepeats(entry: Entry, { submission, user }: Reading): Entry {
  for (const input of entry.inputs) {
    const { name, field, touched, text, current, readError } = input;
    if (!touched || readError || !field.jsonPath || submission.has(seenName(name))) continue;
    const { value, error } = parseInput(input, entry, user);
    const isAbsent = getAt(entry.draft.values, [...field.columns, ...field.jsonPath]) === undefined;
    if (text === "" ? isAbsent : !error && textOf(field, value, user) === current)
      Object.assign(input, { text: current, touched: false });
  }
  return entry;
}

function readColumn(typed: Holder, whole: Field, given: Reading): Entry {
  const { owner, submission, path } = given;
  const scope = scopeOf(given, owner);
  if (isFieldHidden(given, owner.model, whole) || !compute(whole.visible ?? true, scope))
    return readEntry(given, owner, { fields: [] });

  const isLocked =
    given.isLocked || !mayEditField(given, owner, whole) || compute(whole.readOnly ?? false, scope);
  const reading = { ...given, isLocked };
  if (!owner.stored && whole.default !== undefined) whole.set(owner.values, compute(whole.default, scope));
  const options = { needed: !owner.stored && whole.required, initial: owner.values };
  const isSent = ({ name }: Field): boolean => submission.has(join(path, name));
  if (isSent(whole) || !hasObjects(typed.shape, whole.get(owner.values))) {
    // A file may have columns for single keys too, which then go on top.
    const keys = typed.parts
      .map(({ field }) => field)
      .filter((field) => field.name !== whole.name && isSent(field));
    return readEntry(reading, owner, { ...options, fields: [whole, ...(isSent(whole) ? keys : [])] });
  }
  const entry = readEntry(reading, owner, {
    ...options,
    fields: fieldsFor(typed.parts, reading, owner.values),
  });
  return { ...entry, sections: rowsFor(typed.parts, reading) };
}
