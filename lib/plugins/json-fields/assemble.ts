// Once the inputs have set their keys, this puts the rows into the JSON, and adds what an untouched input stands for.
import { type Entry, isEntryChanged, isSectionChanged, type SectionState } from "../../engine/forms/state";
import type { Row } from "../../engine/model/metadata";
import { isObject } from "../../engine/options/check-options";
import { getAt, setAt, withValueAt } from "./json-paths";
import type { Holder } from "./parts";
import { keysOfRows } from "./row-keys";
import type { Shape } from "./shape";

/** The rows that the array will have. */
export function keptRows({ entries }: SectionState): Entry[] {
  return entries.filter((entry) => !entry.removed && (entry.draft.stored ?? isEntryChanged(entry)));
}

/** Changes `entry.draft.values`. */
export function assemble({ shape, at }: Holder, entry: Entry): void {
  const { values, stored } = entry.draft;
  for (const state of entry.sections.filter(isSectionChanged)) {
    const { jsonPart: part } = state.section;
    if (!part?.rows) continue;
    if (state.rows?.readError) state.errors.push(state.rows.readError);
    const kept = keptRows(state);
    // A row that was only moved stays exactly as it is.
    for (const row of kept.filter((each) => isEntryChanged({ ...each, moved: false })))
      assemble(part.rows, row);
    const rows = kept.map(({ draft }) => draft.values);
    part.field.set(values, rows.length > 0 || part.field.default !== undefined ? rows : null);
    keysOfRows(rows).forEach((key, index) => Object.assign(kept[index] ?? {}, { savedKey: key }));
  }
  const whole = completed(shape, getAt(values, at) ?? blankOf(shape), getAt(stored, at), shape.default);
  if (at.length > 0) setAt(values, at, whole);
  else entry.draft.values = whole as Row;
}

function blankOf({ type }: Shape): unknown {
  return type === "object" ? {} : type === "array" ? [] : type === "boolean" ? false : undefined;
}

/** With the defaults that the page showed, and without an optional object of which all was just emptied. */
function completed(shape: Shape, json: unknown, before: unknown, defaults: unknown): unknown {
  if (shape.type !== "object" || !isObject(json)) return json;
  let result: unknown = json;
  for (const [key, inner] of shape.keys ?? []) {
    const fallback = getAt(defaults, [key]) ?? inner.default;
    const old = getAt(before, [key]);
    const isNeeded = !inner.isNullable && (inner.isRequired || fallback !== undefined);
    let value = getAt(json, [key]);
    if (inner.type === "object" && !isNeeded && isEmpty(value) && !isEmpty(old))
      value = inner.isNullable ? null : undefined;
    if (value === undefined)
      value = fallback ?? (!inner.isRequired ? undefined : inner.isNullable ? null : blankOf(inner));
    result = withValueAt(result, [key], completed(inner, value, old, fallback));
  }
  return result;
}

function isEmpty(json: unknown): boolean {
  return isObject(json) && Object.keys(json).length === 0;
}
