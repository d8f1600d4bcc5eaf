// Shows a change of a Json column key by key.
import type { Field } from "../../engine/fields/field";
import { displayValue } from "../../engine/fields/kind";
import { labelled } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import type { Row } from "../../engine/model/metadata";
import { isObject } from "../../engine/options/check-options";
import type { Locale } from "../../engine/user";
import { canonical, getAt } from "./json-paths";
import { hasObjects, type Holder, type Part } from "./parts";
import type { Shape } from "./shape";

/** The fields in which the two records differ. It is the whole column if they differ in a key that has no field. */
export function changedFields(holder: Holder, whole: Field, records: Row[]): Field[] {
  if (differInUnknownKeys(holder, records)) return [whole];
  // A column that is null has no defaults.
  const hasValue = (record: Row): boolean => whole.get(record) != null;
  return holder.parts.flatMap((part) => {
    const values = records.map((record) => (hasValue(record) ? part.read(record) : undefined));
    if (new Set(values.map(canonical)).size === 1) return [];
    const fits = values.every(part.fits);
    const { kind, get, ...field } = fits ? part.field : part.asJson;
    return {
      ...field,
      kind: fits && part.rows ? { ...kind, display: rowsInWords(part) } : kind,
      get: (record: Row) => (hasValue(record) ? get(record) : undefined),
    };
  });
}

/** Of a column, this leaves out the rows, which are compared one by one. */
export function differInUnknownKeys({ shape, at }: Holder, records: Row[]): boolean {
  const values = records.map((record) => getAt(record, at));
  const unknown = values.map((value) => canonical(unknownIn(shape, value, at.length === 0).sort()));
  return !values.every((value) => hasObjects(shape, value)) || new Set(unknown).size > 1;
}

/** What no field shows, as a flat list. */
function unknownIn({ type, keys, item }: Shape, json: unknown, withRows: boolean, path = ""): string[] {
  if (item && withRows && Array.isArray(json))
    return json.flatMap((row, index) => unknownIn(item, row, withRows, `${path}.${index}`));
  if (type !== "object" || !isObject(json)) return [];
  return Object.entries(json).flatMap(([key, value]) => {
    const inner = keys?.get(key);
    return inner ? unknownIn(inner, value, withRows, `${path}.${key}`) : `${path}.${key} ${canonical(value)}`;
  });
}

/** A line for each row. */
function rowsInWords({ rows }: Part): (json: unknown, locale: Locale) => string {
  const cellsOf = (row: Row, locale: Locale): string[] =>
    (rows?.parts ?? []).flatMap((part) => {
      const { kind, label, get } = part.fits(part.read(row)) ? part.field : part.asJson;
      const text = displayValue(kind, get(row), locale);
      return text ? translate(labelled(label, text), locale) : [];
    });
  return (json, locale) => (json as Row[]).map((row) => cellsOf(row, locale).join(" · ")).join("\n");
}
