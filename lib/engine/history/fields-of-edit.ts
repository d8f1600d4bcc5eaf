import type { Actor } from "../context";
import { compileField, type Field } from "../fields/field";
import { fromExactText } from "../model/exact-text";
import { decodeKeys } from "../model/keys";
import type { Model, Row } from "../model/metadata";
import type { Edit } from "./edits";

export interface FieldEdit {
  field: Field;
  /** Absent for a secret. */
  values?: [old: unknown, now: unknown];
  /** What the edit holds of the record, before and after. */
  records?: [old: Row, now: Row];
}

/** An edit by fields rather than columns, as the schema now has them. What it no longer has is left out. */
export function fieldsOfEdit({ admin }: Actor, model: Model, edit: Edit): FieldEdit[] {
  const { fields } = admin.about(model);
  const parents = Object.values(model.relations).filter(({ holdsKey }) => holdsKey);
  const names = [...Object.values(model.columns), ...Object.values(model.relations)].flatMap(({ name }) => {
    if (!Object.hasOwn(edit.values, name)) return [];
    const holders = parents.filter(({ from }) => from.includes(name));
    const texts = edit.values[name];
    // An unchanged column is there only to complete another, such as the rest of a foreign key.
    if (texts && texts[0] === texts[1]) return [];
    return holders.length === 0 ? name : holders.map((holder) => holder.name);
  });
  const records: [Row, Row] = [rowOf(model, edit, 0), rowOf(model, edit, 1)];
  return [...new Set(names)].map((name) => {
    const field = compileField(admin.schema, model, name, fields[name]);
    if (edit.values[name] === null) return { field };
    if (!field.target?.multiple)
      return { field, records, values: [field.get(records[0]), field.get(records[1])] };
    const peerModel = field.target.model;
    const peers = (side: 0 | 1): Row[] => decodeKeys(peerModel, [edit.values[name]?.[side] ?? []].flat());
    return { field, records, values: [peers(0), peers(1)] };
  });
}

function rowOf(model: Model, { values }: Edit, side: 0 | 1): Row {
  const entries = Object.values(model.columns).map((column) => {
    const text = values[column.name]?.[side];
    return [column.name, typeof text === "string" ? (fromExactText(column, text) ?? null) : null];
  });
  return Object.fromEntries(entries) as Row;
}
