// Takes a file's rows through the resource's form in batches, inside the import's transaction.
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import type { Form } from "../../engine/forms/form";
import { inChunks } from "../../engine/group-by";
import { msg } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import type { Model } from "../../engine/model/metadata";
import { catchUp, holdSequence } from "../../engine/model/sequences";
import { runSql, sqlColumn, sqlTable } from "../../engine/model/table";
import type { CellReader } from "./cell-readers";
import { checkNames, loadNameChecks, type NameCheck } from "./check-names";
import { createNamed } from "./create-missing";
import { type ImportRow, type Problem, readRow } from "./import-row";
import type { Layout, Source } from "./layout";
import { matchExisting } from "./match-existing";
import { checkOwnId, findOwnIds, type OwnIds } from "./own-ids";
import type { Parent } from "./parent-cells";
import { type ParentTally, reportParents, tallyParents } from "./parent-tally";
import { describeUpdate, addRefusedRow, type Report, UPDATES_SHOWN } from "./report";
import { type KnownParents, rememberNewParents } from "./resolve-parents";
import { resolveLabels, resolveRelations } from "./resolve-relations";
import { findOtherProblems, saveRows } from "./save-rows";
import type { SheetRow } from "./sheets/sheet";

export interface ImportRun {
  context: Context;
  resource: Resource;
  form: Form;
  layout: Layout;
  readers: Map<Source, CellReader>;
  report: Report;
  /** If set, one invalid row rolls back the whole import. */
  isAllOrNothing: boolean;
  onProgress?: (done: number, total: number) => void;
}

interface Batching extends ImportRun {
  ownIds?: OwnIds;
  nameChecks: NameCheck[];
  knownParents: KnownParents;
  parentTally: ParentTally;
  /** By section and name, the parents that the present batch is about to create. */
  comingParents: Map<string, Parent[]>;
  /** By identity, the row that was first about a record. */
  lineOf: Map<string, number>;
  batches: number;
}

// Other requests wait while a batch is worked on, so it is small.
const BATCH_SIZE = 500;

export async function importRows(given: ImportRun): Promise<void> {
  const { context, resource, layout, report } = given;
  const ownIds = await findOwnIds(context, resource, layout);
  const nameChecks = await loadNameChecks(context, layout);
  const run: Batching = {
    ...given,
    ownIds,
    nameChecks,
    knownParents: new Map(),
    parentTally: new Map(),
    comingParents: new Map(),
    lineOf: new Map(),
    batches: 0,
  };
  // A colleague's new record must not take one of the file's ids meanwhile, and then be overwritten by its row.
  const sequence = ownIds?.isAhead && context.importing === "for real" ? ownIds.sequence : undefined;
  if (sequence) await holdSequence(context.db, sequence);

  // A row may refer to another row of the file that has yet to be saved, and then waits for the next round.
  for (let phases = ownIds?.phases ?? [layout.rows]; ;) {
    const waiting: ImportRow[][] = [];
    for (const rows of phases) {
      waiting.push(await importPhase(run, rows));
      if (sequence && !willBeUndone(run, [])) await catchUp(context.db, sequence);
    }
    if (waiting.flat().length === phases.flat().length) {
      for (const row of waiting.flat()) addRefusedRow(report, row, context.user);
      return reportParents(context, run.parentTally, report);
    }
    phases = waiting.map((rows) => rows.map(({ row }) => row));
  }
}

/** Returns the rows that refer to a row which is not saved yet. */
async function importPhase(run: Batching, rows: SheetRow[]): Promise<ImportRow[]> {
  const { context, form, layout, report, onProgress } = run;
  const waiting: ImportRow[] = [];
  for (const chunk of inChunks(rows, BATCH_SIZE)) {
    for (const row of (await importBatch(run, chunk)).filter(({ problems }) => problems.length > 0)) {
      if (mustWait(run, row)) waiting.push(row);
      else addRefusedRow(report, row, context.user);
    }
    const done = report.created + report.updated + report.unchanged + report.refused.length;
    onProgress?.(done, layout.rows.length);
    if ([2, 10, 50].includes(++run.batches)) await refreshPlans(context, form);
  }
  return waiting;
}

function mustWait({ resource }: Batching, { problems }: ImportRow): boolean {
  return problems.some(
    ({ source, unknown }) => unknown !== undefined && source?.column.field.target?.model === resource.model,
  );
}

function willBeUndone(run: Batching, rows: ImportRow[]): boolean {
  const isRefused = (row: ImportRow): boolean => row.problems.length > 0 && !mustWait(run, row);
  return run.isAllOrNothing && (run.report.refused.length > 0 || rows.some(isRefused));
}

async function importBatch(run: Batching, chunk: SheetRow[]): Promise<ImportRow[]> {
  const { context, form, resource, layout, report } = run;
  // What will be undone is written as in a dry run, which uses up no ids.
  const writerFor = (rows: ImportRow[]): Context =>
    willBeUndone(run, rows) ? { ...context, importing: "dry run", isDryRun: true } : context;
  run.comingParents.clear();
  const rows = await withMissingCreated(run, await prepareRows(run, chunk), writerFor);

  const saved = await saveRows(context, form, resource.model, rows, () => writerFor(rows));
  await tallyParents(context, run.parentTally, saved);
  for (const { row, fate, state } of saved) {
    report[fate]++;
    rememberNewParents(run.knownParents, row, state, context.user);
    if (fate === "updated" && report.updates.length < UPDATES_SHOWN)
      report.updates.push(await describeUpdate(context, row, state, layout));
  }
  return rows;
}

/** Reads the rows, and finds the records that they refer to and are about. */
async function prepareRows(run: Batching, chunk: SheetRow[]): Promise<ImportRow[]> {
  const { context, form, resource, layout, readers, nameChecks, ownIds } = run;
  const rows = chunk.map((row) => readRow(row, layout, readers, context.user));
  for (const check of nameChecks) for (const row of rows) checkNames(context, check, row);
  await resolveRelations(context, resource, layout, rows, run);
  await matchExisting(context, resource, layout, rows);
  await resolveLabels(context, layout, rows);
  for (const row of rows) {
    refuseRepeat(run, row);
    if (ownIds) checkOwnId(context, ownIds, row);
  }
  await findOtherProblems(context, form, resource.model, rows);
  return rows;
}

function refuseRepeat({ context, layout, lineOf }: Batching, { identity, row, problems }: ImportRow): void {
  if (identity === undefined) return;
  const first = lineOf.get(identity) ?? row.line;
  lineOf.set(identity, first);
  if (first !== row.line)
    problems.push({
      source: layout.match[0],
      message: translate(msg("Row {line} is about the same record.", { line: first }), context.user),
    });
}

/** Creates the unknown records that the user asked for, but only for rows that have no other problem. */
async function withMissingCreated(
  run: Batching,
  rows: ImportRow[],
  writerFor: (rows: ImportRow[]) => Context,
): Promise<ImportRow[]> {
  const { resource, layout, report } = run;
  const isCreatable = ({ source, unknown }: Problem): boolean =>
    unknown !== undefined && layout.creatable.some((column) => column === source?.column);
  const ready = rows.filter(({ problems }) => problems.length > 0 && problems.every(isCreatable));
  for (const row of rows)
    if (!ready.includes(row)) row.problems = row.problems.filter((problem) => !isCreatable(problem));
  if (ready.length === 0) return rows;

  const writer = writerFor(rows.filter((row) => !ready.includes(row)));
  const failures = new Map<string, string | undefined>();
  for (const problem of ready.flatMap(({ problems }) => problems)) {
    const { source, unknown = "" } = problem as Problem & { source: Source };
    const key = `${source.column.name} ${unknown.toLowerCase()}`;
    if (!failures.has(key)) {
      failures.set(key, await createNamed(writer, resource.model, source.column, unknown));
      if (!failures.get(key)) (report.added[source.column.name] ??= []).push(unknown);
    }
    problem.message = failures.get(key) ?? "";
  }
  for (const row of ready) row.problems = row.problems.filter(({ message }) => message !== "");
  const resolved = ready.flatMap(({ row, problems }) => (problems.length === 0 ? row : []));
  const again = await prepareRows(run, resolved);
  return rows.map((row) => again.find((other) => other.row === row.row) ?? row);
}

/** Query plans made while a table was nearly empty would scan all of it for every row. */
async function refreshPlans({ db }: Context, { sections }: Form): Promise<void> {
  const tables = new Set(sections.flatMap(({ model }) => (model ? keyColumnsOf(model) : [])));
  await runSql(db, `ANALYZE (SKIP_LOCKED) ${[...tables].join(", ")}`);
}

/** The table with the columns by which an import finds records. Analysing the search indexes too would take seconds. */
function keyColumnsOf(model: Model): string {
  const foreignKeys = Object.values(model.relations).flatMap(({ holdsKey, from }) => (holdsKey ? from : []));
  const names = new Set([...model.key, ...model.uniques.flat(), ...foreignKeys]);
  return `${sqlTable(model)} (${[...names].map((name) => sqlColumn(model, name)).join(", ")})`;
}
