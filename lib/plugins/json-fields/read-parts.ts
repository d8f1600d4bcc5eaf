// Pairs a column's or a row's parts with what was typed.
import { compute, type Field } from "../../engine/fields/field";
import type { Reading, Section } from "../../engine/forms/form";
import { isNewKey, join, newKeys, orderName, seenName } from "../../engine/forms/names";
import { scopeOf } from "../../engine/forms/read/scope";
import { readBlankRow, readSentRow, type RowContext } from "../../engine/forms/sections/read-row";
import { refuseTooMany, REORDERED, TEMPLATE_KEY } from "../../engine/forms/sections/read-rows";
import { arrangeRows } from "../../engine/forms/sections/row-order";
import type { Entry, SectionState } from "../../engine/forms/state";
import { translate } from "../../engine/i18n/translate";
import { limits } from "../../engine/limits";
import type { Row } from "../../engine/model/metadata";
import { readInput } from "../../engine/forms/read/read-input";
import type { Holder, Part } from "./parts";
import { keysOfRows, withShownKeys } from "./row-keys";

declare module "../../engine/forms/form" {
  interface Section {
    /** Set on the rows of an array in a Json column. */
    jsonPart?: Part;
  }
}

/** A row with more inputs than this is a card. */
const WIDEST_TABLE = 5;

/** An array that is sent as one text, or that no page could hold, is an input and not rows. */
function showsRows(part: Part, { submission, path }: Reading, record: Row): boolean {
  const json = part.read(record);
  const isShort = !Array.isArray(json) || json.length <= limits.rowsInSection;
  return (
    part.rows !== undefined && part.fits(json) && isShort && !submission.has(join(path, part.field.name))
  );
}

/** The inputs of a record or a row. */
export function fieldsFor(parts: Part[], reading: Reading, record: Row): Field[] {
  const { submission, path } = reading;
  return parts.flatMap((part) => {
    if (showsRows(part, reading, record)) return [];
    const name = join(path, part.field.name);
    // A program gives a value of the schema's type, whatever is stored.
    const isFromProgram = submission.has(name) && !submission.has(seenName(name));
    return isFromProgram || part.fits(part.read(record)) ? part.field : part.asJson;
  });
}

/** The rows of a record's or a row's arrays. `reading.owner` is that record or row. */
export function rowsFor(parts: Part[], reading: Reading): SectionState[] {
  const { owner } = reading;
  const scope = scopeOf(reading, owner);
  return parts
    .filter((part) => showsRows(part, reading, owner.values) && compute(part.field.visible ?? true, scope))
    .map((part) => {
      const section = rowsSection(part);
      const path = join(reading.path, section.name);
      const isLocked = reading.isLocked || compute(part.field.readOnly ?? false, scope);
      return {
        section,
        path,
        owner,
        stored: [],
        errors: [],
        ...section.read({ ...reading, section, path, isLocked }),
      };
    });
}

const sections = new WeakMap<Part, Section>();

function rowsSection(part: Part): Section {
  const { name, label } = part.field;
  const parts = part.rows?.parts ?? [];
  const section: Section = sections.get(part) ?? {
    name,
    label,
    model: null,
    isKeyed: true,
    visible: part.field.visible,
    jsonPart: part,
    fields: parts.flatMap(({ field, rows }) => (rows ? [] : field)),
    sections: parts.filter(({ rows }) => rows).map(rowsSection),
    read: (reading) => readRows(part, reading),
  };
  sections.set(part, section);
  return section;
}

function readRows(part: Part, reading: Reading): Pick<SectionState, "entries" | "rows"> {
  const { submission, path, owner, section, isLocked, user } = reading;
  const sentKeys = submission.rowKeys(path);
  refuseTooMany(section, 0, sentKeys.length);
  const shown = submission.text(orderName(path))?.split(" ").filter(Boolean);
  const json = part.read(owner.values);
  const rows = Array.isArray(json) ? (json as Row[]) : [];
  const stored = new Map(
    withShownKeys(keysOfRows(rows), shown ?? []).map((key, index) => [key, rows[index] as Row]),
  );
  // A duplicate brings its own rows in place of the default ones.
  const isDuplicate = !owner.stored && shown?.length === 0;
  if (isDuplicate) stored.clear();

  const context: RowContext = {
    reading,
    stored,
    mayAdd: !isLocked,
    newRow: {},
    initial: new Map(),
    nextKey: newKeys(sentKeys),
  };
  const { keys, isReordered, isInConflict } = arrangeRows([...stored.keys()], sentKeys, shown, !isLocked);
  const entries = keys.flatMap((key) => readSentRow(context, key) ?? []);
  for (const entry of entries) {
    if (isReordered && !isNewKey(entry.key ?? "")) entry.moved = true;
    if (part.rows && entry.draft.stored) showMisfitsAsJson(part.rows, reading, entry);
  }
  const isWide = section.sections.length > 0 || section.fields.length > WIDEST_TABLE;
  return {
    entries,
    rows: {
      layout: isWide ? "cards" : "table",
      sortable: !isLocked,
      mayAdd: !isLocked,
      min: 0,
      max: Math.min(part.rows?.max ?? Infinity, limits.rowsInSection),
      order: [...stored.keys()],
      template: readBlankRow(context, TEMPLATE_KEY),
      outdated: shown !== undefined && [...stored.keys()].some((key) => !shown.includes(key)),
      readError: isInConflict ? translate(REORDERED, user) : undefined,
    },
  };
}

function showMisfitsAsJson({ parts }: Holder, reading: Reading, entry: Entry): void {
  const { draft, path } = entry;
  for (const { fits, read, asJson } of parts) {
    if (fits(read(draft.values))) continue;
    const input = readInput({ ...reading, path }, asJson, draft);
    const at = entry.inputs.findIndex(({ name }) => name === input.name);
    entry.inputs = at < 0 ? [...entry.inputs, input] : entry.inputs.with(at, input);
    entry.sections = entry.sections.filter((state) => state.path !== input.name);
  }
}
