// What an import did, or would do.
import type { Context } from "../../engine/context";
import { type Field, forRecord, takesSecret, textOf } from "../../engine/fields/field";
import { displayValue, Unreadable } from "../../engine/fields/kind";
import { isBlank } from "../../engine/fields/pasted-text";
import { readText } from "../../engine/fields/read-text";
import { entriesToSave, type FormState } from "../../engine/forms/state";
import { translate, translator } from "../../engine/i18n/translate";
import type { Row } from "../../engine/model/metadata";
import { choicesFor } from "../../engine/records/choices";
import { loadTitle } from "../../engine/records/titles";
import type { Locale } from "../../engine/user";
import { shorten } from "../../engine/wording";
import { type CellReader, cellTextOf } from "./cell-readers";
import type { ImportRow } from "./import-row";
import type { Layout, Source } from "./layout";
import type { Plan, Question } from "./plan";
import { isReasonHeading } from "./refused-rows";
import type { Fate } from "./save-rows";
import { isEmptyCell, type SheetRow, textOfCell } from "./sheets/sheet";

export interface Report extends Record<Fate, number> {
  /** Whether anything was stored. */
  isStored: boolean;
  /** Names what it stored in the history. */
  change?: string;
  /** The plan that was followed. */
  plan?: Plan;
  /** `line` is the row's number in a spreadsheet. */
  refused: { line: number; reasons: string[] }[];
  /** Set in a report of an earlier release, whose `line` is that of the text file. */
  countsTextLines?: boolean;
  /** With any of these, the counts mean nothing. */
  questions: Question[];
  /** What was decided without asking, in sentences. */
  notes: string[];
  /** For each of the file's columns, the field that it was read into, and its first values as they were read. */
  columns: { heading: string; field: string | null; examples: string[] }[];
  /** The sheet that was read, and all that the workbook has. */
  workbook?: { sheet: string; sheets: string[] };
  /** The encodings to choose from, with the default first, if the file is not Unicode. */
  encodings?: Question["options"];
  /** The fields by which existing records were found. */
  matchedBy: string[];
  /** By field, the values that are none of its choices. */
  unknown: Record<string, string[]>;
  /** By field, the related records that were created for the file. */
  added: Record<string, string[]>;
  /** Which parents are created and which are reused, in sentences. */
  parents: string[];
  /** The columns in which a time refused a row, since the field holds a day. */
  timeColumns: string[];
  /** The first few records that are updated. */
  updates: Update[];
}

export interface Update {
  line: number;
  title: string;
  changes: { label: string; from: string; to: string }[];
}

const EXAMPLES = 3;
const LONGEST_VALUE = 60;
const MOST_UNKNOWN = 100;
export const UPDATES_SHOWN = 20;

export function emptyReport(): Report {
  const counts = { created: 0, updated: 0, unchanged: 0 };
  return {
    ...counts,
    isStored: false,
    refused: [],
    questions: [],
    notes: [],
    columns: [],
    matchedBy: [],
    unknown: {},
    added: {},
    parents: [],
    timeColumns: [],
    updates: [],
  };
}

export function startReport(layout: Layout, readers: Map<Source, CellReader>, locale: Locale): Report {
  const { plan, headings, sources, rows, match, questions, notes, workbook, encodings } = layout;
  const columns = headings.map((heading, place) => {
    const source = sources.find(({ from }) => Array.isArray(from) && from.includes(place));
    // While the spelling is in question, there is no one reading to show.
    const reader =
      source && !questions.some(({ setting }) => setting === "dateOrder" || setting === "decimal")
        ? readers.get(source)
        : undefined;
    const examples = firstFilled(rows, place).map((row) =>
      shorten(
        (source && reader && readingOf(source, reader, row, locale)) || textOfCell(row.cells[place]).trim(),
        LONGEST_VALUE,
      ),
    );
    return { heading, field: source?.column.name ?? null, examples };
  });
  return {
    ...emptyReport(),
    plan,
    questions,
    notes: [...notes],
    columns,
    encodings,
    workbook: workbook && { sheet: workbook.sheet, sheets: workbook.sheets.map(({ name }) => name) },
    matchedBy: match.map(({ column }) => column.name),
  };
}

/** The headings of the columns that are read into no field, by whether they hold anything. */
export function leftOutColumns({ columns }: Report): Record<"filled" | "empty", string[]> {
  const leftOut = columns.filter(({ field, heading }) => field === null && !isReasonHeading(heading));
  return {
    filled: leftOut.flatMap(({ heading, examples }) => (examples.length > 0 ? heading : [])),
    empty: leftOut.flatMap(({ heading, examples }) => (examples.length > 0 ? [] : heading)),
  };
}

/** The first rows that have a value in this column, each a different one. */
function firstFilled(rows: SheetRow[], place: number): SheetRow[] {
  const byText = new Map<string, SheetRow>();
  for (const row of rows) {
    if (!isEmptyCell(row.cells[place]) && byText.set(textOfCell(row.cells[place]), row).size === EXAMPLES)
      break;
  }
  return [...byText.values()];
}

function readingOf(
  { column: { field } }: Source,
  reader: CellReader,
  row: SheetRow,
  locale: Locale,
): string | undefined {
  try {
    const text = reader(row);
    if (field.target || isBlank(text)) return undefined;
    return displayValue(field.kind, readText(field, text, locale).value, locale).trim();
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

export function addRefusedRow(
  { refused, unknown, timeColumns }: Report,
  { row, problems }: ImportRow,
  locale: Locale,
): void {
  const t = translator(locale);
  const reasons = problems.map(({ source, message, unknown: name, hasTime }) => {
    if (!source) return message;
    if (hasTime && !timeColumns.includes(source.heading)) timeColumns.push(source.heading);
    if (name !== undefined) {
      const known = (unknown[source.column.name] ??= []);
      if (!known.includes(name) && known.length < MOST_UNKNOWN) known.push(name);
    }
    const value = name ?? cellTextOf(source, row);
    const { heading } = source;
    return value === ""
      ? t("Column “{heading}”, empty: {problem}", { heading, problem: message })
      : t("Column “{heading}”, “{value}”: {problem}", {
          heading,
          value: shorten(value, LONGEST_VALUE),
          problem: message,
        });
  });
  refused.push({ line: row.line, reasons });
}

/** The old and new values of a record that has just been written. */
export async function describeUpdate(
  context: Context,
  { row }: ImportRow,
  form: FormState,
  { sources }: Layout,
): Promise<Update> {
  const { user } = context;
  const changes: Update["changes"] = [];
  for (const { state, entry } of entriesToSave(form.sections)) {
    // A new parent shows as the new value of the relation.
    if (state.section.ownerFields && entry.draft !== form.root) continue;
    const { stored, values, removed } = entry.draft;
    for (const { name, field } of entry.inputs.filter(
      (input) => !input.field.isPlain && !takesSecret(input.field),
    )) {
      const from = stored && field.get(stored);
      const to = removed ? null : field.get(values);
      if (textOf(field, from, user) === textOf(field, to, user)) continue;
      const label =
        sources.find(({ column }) => column.input === name)?.column.label ??
        (entry.isLink ? state.section.label : field.label);
      changes.push({
        label: translate(label, user),
        from: await displayFieldValue(context, forRecord(field, stored ?? {}), from),
        to: await displayFieldValue(context, field, to),
      });
    }
  }
  const { model, stored } = form.root;
  return { line: row.line, title: model && stored ? await loadTitle(context, model, stored) : "", changes };
}

async function displayFieldValue(context: Context, { target, kind }: Field, value: unknown): Promise<string> {
  const choices = target && (await choicesFor(context, target, [(value ?? []) as Row | Row[]].flat()));
  return shorten(
    choices?.map(({ label }) => label).join(", ") ?? displayValue(kind, value, context.user),
    200,
  );
}
