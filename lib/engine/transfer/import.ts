import { randomUUID } from "node:crypto";
import { authorize } from "../access/rules";
import type { Resource } from "../admin";
import type { Context } from "../context";
import type { Form } from "../forms/declare/compile-form";
import { inChunks } from "../group-by";
import { fromExactText } from "../model/exact-text";
import { isAutoIncrement } from "../model/lookup";
import { runSql, sqlTable, transaction } from "../model/table";
import type { Transaction } from "../model/types";
import { shorten } from "../wording";
import { cellOf, type CellReader, cellReader } from "./cell-readers";
import { importForm, transferColumns } from "./columns";
import { type ImportRow, type KnownParents, matchExisting, resolveRelations } from "./import-rows";
import { type Layout, layOut, type Plan, type Question, readSheet, type Source } from "./plan";
import { type Fate, saveRows } from "./save-rows";
import { type SheetRow, textOfCell } from "./sheet";

export type Mode = "dry run" | "all or nothing" | "valid only";

export interface Report extends Record<Fate, number> {
  /** Whether anything was stored. */
  isStored: boolean;
  refused: { line: number; reasons: string[] }[];
  /** With any of these, no row was looked at. */
  questions: Question[];
  /** For each of the file's columns, the field that it was read into, and its first value. */
  columns: { heading: string; field: string | null; example: string }[];
  /** The fields by which existing records were found. */
  matchedBy: string[];
  /** By field, the values that are none of its choices. */
  unknown: Record<string, string[]>;
}

export interface ImportOptions {
  plan: Plan;
  mode: Mode;
  onProgress?: (done: number, total: number) => Promise<void>;
  /** Runs inside the transaction, once it is certain to be kept. */
  onStored?: (db: Transaction, report: Report) => Promise<void>;
}

// Other requests wait while a batch is worked on, so it is small.
const AT_ONCE = 500;
const MOST_UNKNOWN = 30;

class Undo extends Error {}

/** A dry run does all that an import does, hooks included, and then undoes it. */
export async function importFile(
  outer: Context,
  resource: Resource,
  file: { name: string; content: Buffer },
  options: ImportOptions,
): Promise<Report> {
  authorize(outer, resource.model, "create");
  const { plan, mode } = options;
  const whole = importForm(outer, resource);
  const layout = layOut(
    resource,
    transferColumns(outer, resource, whole),
    await readSheet(file.name, file.content, plan.encoding),
    plan,
  );
  const readers = new Map(layout.sources.map((source) => [source, cellReader(source, layout, plan)]));
  const report = emptyReport(layout);
  if (layout.questions.length > 0 || layout.sources.length === 0) return report;

  try {
    await transaction(outer.db, async (db) => {
      const context: Context = {
        ...outer,
        db,
        change: randomUUID(),
        importing: mode === "dry run" ? mode : "for real",
      };
      if (mode !== "dry run") await reserveIds(context, resource, layout, readers);
      await importRows(context, resource, onlyFilledIn(whole, layout), layout, readers, report, options);
      report.refused.sort((one, other) => one.line - other.line);
      if (mode === "dry run" || (mode === "all or nothing" && report.refused.length > 0)) throw new Undo();
      report.isStored = true;
      await options.onStored?.(db, report);
    });
  } catch (error) {
    if (!(error instanceof Undo)) throw error;
  }
  return report;
}

function emptyReport({ headings, sources, rows, match, questions }: Layout): Report {
  const columns = headings.map((heading, index) => ({
    heading,
    field: sources.find(({ from }) => from === index)?.column.name ?? null,
    example: shorten(
      rows
        .slice(0, 50)
        .map(({ cells }) => textOfCell(cells[index]).trim())
        .find(Boolean) ?? "",
      60,
    ),
  }));
  const matchedBy = match.map(({ column }) => column.name);
  return {
    created: 0,
    updated: 0,
    unchanged: 0,
    isStored: false,
    refused: [],
    questions,
    columns,
    matchedBy,
    unknown: {},
  };
}

/** Without the fields that the file lacks and that could not affect a save. Reading them for every row takes time. */
function onlyFilledIn(form: Form, { sources }: Layout): Form {
  const sections = form.sections.map((section) => {
    const isUsed = (name: string): boolean =>
      sources.some(({ column }) => column.input === `${section.name}.${name}`);
    // An entry that is left blank is not saved, and nor is what it holds.
    if (
      section.relation?.list &&
      !section.isKeyed &&
      !sources.some(({ column }) => column.section.name === section.name)
    )
      return { ...section, sections: [] };
    const isControlling = (name: string): boolean =>
      section.fields.some(({ showWhen = {} }) => name in showWhen);
    const fields = section.fields.filter(
      (field) =>
        isUsed(field.name) ||
        field.required ||
        field.isPlain ||
        field.default !== undefined ||
        field.where ||
        isControlling(field.name) ||
        section.relation,
    );
    return { ...section, fields };
  });
  return { ...form, sections };
}

async function importRows(
  context: Context,
  resource: Resource,
  form: Form,
  layout: Layout,
  readers: Map<Source, CellReader>,
  report: Report,
  { onProgress }: ImportOptions,
): Promise<void> {
  const lineOf = new Map<string, number>();
  const knownParents: KnownParents = new Map();
  let [done, batches] = [0, 0];
  for (let pending = layout.rows; pending.length > 0;) {
    const waiting: ImportRow[] = [];
    for (const chunk of inChunks(pending, AT_ONCE)) {
      const rows = chunk.map((row) => startRow(row, layout, readers));
      await resolveRelations(context, resource, layout, rows, knownParents);
      await matchExisting(context, resource, layout, rows);
      for (const row of rows) refuseRepeat(row, layout, lineOf);
      for (const fate of await saveRows(context, form, resource.model, rows)) report[fate]++;

      // A row may refer to another row of the file that has yet to be saved.
      const isEarly = ({ problems }: ImportRow): boolean =>
        problems.every(
          ({ source, isUnknown }) => isUnknown && source?.column.field.target?.model === resource.model,
        );
      const failed = rows.filter(({ problems }) => problems.length > 0);
      waiting.push(...failed.filter(isEarly));
      for (const row of failed.filter((each) => !isEarly(each))) noteRefusal(report, row);
      done += rows.length - failed.filter(isEarly).length;
      await onProgress?.(done, layout.rows.length);
      if ([2, 10, 50].includes(++batches)) await refreshPlans(context, form);
    }
    if (waiting.length === pending.length) return waiting.forEach((row) => noteRefusal(report, row));
    pending = waiting.map(({ row }) => row);
  }
}

function startRow(row: SheetRow, { width }: Layout, readers: Map<Source, CellReader>): ImportRow {
  const count = row.cells.length;
  if (width !== null && count !== width) {
    const cure = count > width ? " If a cell holds the separator, put it in quotes." : "";
    return {
      row,
      texts: new Map(),
      newParents: new Map(),
      problems: [
        {
          message: `It has ${count} ${count === 1 ? "cell" : "cells"}, and the heading has ${width}.${cure}`,
        },
      ],
    };
  }
  return {
    row,
    texts: new Map([...readers].map(([source, read]) => [source, read(row)])),
    newParents: new Map(),
    problems: [],
  };
}

function refuseRepeat(
  { identity, row, problems }: ImportRow,
  { match: [source] }: Layout,
  lineOf: Map<string, number>,
): void {
  if (identity === undefined) return;
  const first = lineOf.get(identity) ?? row.line;
  lineOf.set(identity, first);
  if (first !== row.line) problems.push({ source, message: `Line ${first} is about the same record.` });
}

function noteRefusal({ refused, unknown }: Report, { row, problems }: ImportRow): void {
  const reasons = problems.map(({ source, message, isUnknown }) => {
    if (!source) return message;
    const value = textOfCell(cellOf(source, row)).trim();
    const known = isUnknown ? (unknown[source.column.name] ??= []) : undefined;
    if (known && !known.includes(value) && known.length < MOST_UNKNOWN) known.push(value);
    return `Column “${source.heading}”, ${value === "" ? "empty" : `“${shorten(value, 60)}”`}: ${message}`;
  });
  refused.push({ line: row.line, reasons });
}

/** Moves the id sequence past the file's ids, before any row without one takes a number. */
async function reserveIds(
  { db }: Context,
  { model }: Resource,
  { rows }: Layout,
  readers: Map<Source, CellReader>,
): Promise<void> {
  for (const [{ column }, read] of readers) {
    const own = column.of === "record" ? model.columns[column.field.name] : undefined;
    if (!own || !isAutoIncrement(own)) continue;
    const ids = rows.map((row) => fromExactText(own, read(row).trim()) as number | bigint | undefined);
    const highest = ids.reduce<number | bigint>((most, id) => (id !== undefined && id > most ? id : most), 0);
    await runSql(
      db,
      `SELECT setval(sequence, $3::bigint)::text FROM CAST(pg_get_serial_sequence($1, $2) AS regclass) sequence
       WHERE $3::bigint > coalesce(pg_sequence_last_value(sequence), 0)`,
      sqlTable(model),
      own.databaseName,
      String(highest),
    );
  }
}

/** Plans that were made while a table was nearly empty would read all of it for every row. */
async function refreshPlans({ db }: Context, { sections }: Form): Promise<void> {
  const tables = new Set(sections.flatMap(({ model }) => (model ? sqlTable(model) : [])));
  await runSql(db, `ANALYZE (SKIP_LOCKED) ${[...tables].join(", ")}`);
}
