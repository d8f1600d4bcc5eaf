// The inputs of a selection's form. They are the resource's own, without what needs one record.
import type { Catalog } from "../../engine/catalog";
import { whereForBlankRecord } from "../../engine/fields/blank-where";
import { choiceOf } from "../../engine/fields/choice";
import { plainField } from "../../engine/fields/extra-fields";
import type { Field } from "../../engine/fields/field";
import { isMultiline } from "../../engine/fields/kind";
import { narrowedTarget } from "../../engine/forms/read/narrow-choices";
import type { Input } from "../../engine/forms/state";
import { inSentence, msg } from "../../engine/i18n/translatable";
import type { Row } from "../../engine/model/metadata";
import { isList } from "./change";
import type { Offered } from "./offered-fields";
import { HOW } from "./view";

const LIST_CHANGES = choiceOf({
  add: msg("Add these"),
  remove: msg("Remove these"),
  set: msg("Replace all with these"),
});

/** Its rules are checked when each record is saved. */
export function valueInput({ name, label, field }: Offered, samples: Row[]): Field {
  const { help, prefix, suffix, kind, input, required, target, file, columns, isNumeric, isProse } = field;
  return {
    ...{
      name,
      label,
      help,
      prefix,
      suffix,
      kind,
      input,
      required,
      target,
      file,
      columns,
      isNumeric,
      isProse,
    },
    where: field.where && samples.length > 0 ? whereForAll(field, samples) : undefined,
    get: (record) => field.get(record),
    // The record holds what was typed, for the inputs that depend on others. An empty input says nothing.
    set: (record, value) => void (value !== null && field.set(record, value)),
  };
}

/** The same for a form in which an empty input leaves its field as it is. */
export function optionalInput(given: Field): Field {
  const field = { ...given, required: false };
  const select = { ...field, input: "select", placeholder: msg("Leave as it is") };
  if (field.kind.blank === false)
    return { ...select, kind: { ...field.kind, blank: undefined, format: String } };
  // Radio buttons would have "None" chosen, which reads as clearing the field.
  return ["select", "radio", "checkboxes"].includes(field.input) && !isList(field) ? select : field;
}

/** The input that says how a field changes, where an empty value does not. */
export function howInput(catalog: Catalog, { name, label, field }: Offered): Field[] {
  const values = { field: inSentence(label) };
  if (isList(field)) {
    const options = { label: msg("How to change {field}", values), kind: LIST_CHANGES, default: "add" };
    return [plainField(name + HOW, "text", { ...options, required: true }).compile(catalog)];
  }
  if (field.required || field.kind.blank !== undefined) return [];
  return [plainField(name + HOW, "boolean", { label: msg("Clear {field}", values) }).compile(catalog)];
}

export function isWide(field: Field): boolean {
  return isMultiline(field.input) || isList(field) || field.input === "staple:json";
}

/**
 * Offers what the field offers for a blank record, and whatever else all of the first records allow, with what has been
 * typed. That leaves out no choice that would work. Each record's own `where` is checked as it is saved.
 */
function whereForAll(field: Field, samples: Row[]): Field["where"] {
  return ({ user, record: typed }) => {
    const blank = whereForBlankRecord(field, user);
    if (!blank) return {};
    const AND = samples.map((sample) => {
      const record = new Proxy(sample, { get: (row, name: string) => typed[name] ?? row[name] });
      return narrowedTarget({ field } as Input, record, user)?.where ?? {};
    });
    // Prisma drops an empty condition from an OR, although it allows everything.
    const allowsAll = [[blank], AND].some((all) => all.every((where) => Object.keys(where).length === 0));
    return allowsAll ? {} : { OR: [blank, { AND }] };
  };
}
