import { readable } from "../../engine/access/readable";
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import type { Section } from "../../engine/forms/form";
import { inChunks } from "../../engine/group-by";
import { msg } from "../../engine/i18n/translatable";
import { withoutLanguage } from "../../engine/i18n/translate";
import { readSelection } from "../../engine/json/field-selection";
import { presentRecords, selectFor } from "../../engine/json/present";
import { letOthersRun } from "../../engine/let-others-run";
import { type ListQuery, strictListQuery } from "../../engine/lists/list-query";
import { named } from "../../engine/model/lookup";
import type { Row } from "../../engine/model/metadata";
import { type Path, readPath, selectPaths } from "../../engine/model/paths";
import { Refusal } from "../../engine/refusal";
import { WHERE } from "../conditions/list-url";
import { GROUP } from "../groups/names";
import { inBatches, WRITTEN_AT_ONCE } from "./export-batches";
import { type ExportColumn, exportColumns } from "./export-columns";
import { canReadInBulk } from "./read-in-bulk";
import { readableRows } from "./readable/rows";
import { writeReadable } from "./readable/write";
import { writeCsv } from "./sheets/write-csv";
import { fitsInWorkbook, type WorkbookCell, writeWorkbook } from "./sheets/write-workbook";

export const FORMATS = {
  csv: { label: "CSV", type: "text/csv; charset=utf-8" },
  xlsx: {
    label: msg("Excel workbook"),
    type: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  },
  json: { label: "JSON", type: "application/json" },
};

/** With "true", a file has what the list shows, as people read it. */
export const READABLE = "_readable";

/** Streams a whole list, so memory use does not grow with its length. */
export async function exportList(
  outer: Context,
  resource: Resource,
  searchParams: URLSearchParams,
  format: string,
): Promise<{ type: string; content: AsyncIterable<string | Uint8Array> }> {
  const type = named(FORMATS, format)?.type;
  if (!type)
    throw new Refusal(`There is no format "${format}". There are: ${Object.keys(FORMATS).join(", ")}.`);
  const isReadable = readFlag(searchParams.get(READABLE));
  if (isReadable && format === "json")
    throw new Refusal("An export for people is CSV or a workbook. Choose one of those.");
  const ofList = new URLSearchParams([...searchParams].filter(([name]) => name !== READABLE));
  const query = await strictListQuery(outer, resource, ofList);
  // A file for programs is the same in every user's language.
  const context = isReadable ? outer : { ...outer, user: withoutLanguage(outer.user) };
  if (query.state.added[GROUP]) {
    const { exportGroups } = await import("./export-groups");
    return { type, content: await exportGroups(context, resource, ofList, { format, isReadable }) };
  }
  // Once a download has begun, it cannot say that the conditions take too long.
  if (query.state.added[WHERE]) await readable(context, resource.model).count({ where: query.where });
  if (format === "json") return { type, content: asJson(context, resource, query) };
  const isWorkbook = format === "xlsx";
  if (isWorkbook && !fitsInWorkbook(await readable(context, resource.model).count({ where: query.where })))
    throw new Refusal(msg("A workbook cannot hold this many rows. Export as CSV, or narrow the list."));
  if (isReadable)
    return { type, content: writeReadable(readableRows(context, resource, query, isWorkbook), isWorkbook) };
  const rows = asCells(context, resource, query, isWorkbook);
  return { type, content: isWorkbook ? writeWorkbook(rows, context.user.timeZone) : writeCsv(rows) };
}

function readFlag(text: string | null): boolean {
  if (text !== null && text !== "true" && text !== "false")
    throw new Refusal(`${READABLE} is true or false.`);
  return text === "true";
}

/** Each record with all that its form holds, rows and notes included. */
async function* asJson(context: Context, resource: Resource, query: ListQuery): AsyncGenerator<string> {
  const { model, form } = resource;
  const pathsOf = (sections: Section[], above = ""): string[] =>
    sections.flatMap(({ relation, sections: inner }) =>
      relation ? [above + relation.name, ...pathsOf(inner, `${above}${relation.name}.`)] : [],
    );
  const peers = form.sections.flatMap(({ ownerFields = [] }) =>
    ownerFields.flatMap(({ name, target }) => (target?.multiple ? name : [])),
  );
  const include = [...pathsOf(form.sections), ...peers].join();
  const selection = readSelection(context, model, new URLSearchParams({ include }), { lenient: true });
  let separator = "[\n";
  for await (const { records } of inBatches(context, resource, query, selectFor(selection))) {
    const presented = await presentRecords(context, selection, records, Infinity);
    yield separator + presented.map((record) => JSON.stringify(record)).join(",\n");
    separator = ",\n";
  }
  yield separator === "[\n" ? "[]\n" : "\n]\n";
}

async function* asCells(
  context: Context,
  resource: Resource,
  query: ListQuery,
  isWorkbook: boolean,
): AsyncGenerator<WorkbookCell[][]> {
  const columns = exportColumns(context, resource, isWorkbook);
  yield [columns.map(({ heading }) => heading)];

  const isInBulk = ({ paths }: ExportColumn): boolean => paths.every((path) => canReadInBulk(context, path));
  const inBulk = columns.filter(isInBulk).flatMap(({ paths }) => paths);
  const throughPrisma = columns.flatMap((column) => (isInBulk(column) ? [] : column.paths));
  const select = selectPaths([], throughPrisma);
  const cellMakers = columns.map((column) => cellMaker(column, inBulk));
  for await (const batch of inBatches(context, resource, query, select, inBulk)) {
    const values = await batch.values;
    for (const part of inChunks(batch.records, WRITTEN_AT_ONCE)) {
      // Lets the next batch's queries, and other requests, go on meanwhile.
      await letOthersRun();
      yield part.map((record) => {
        const own = values.next().value as unknown[];
        return cellMakers.map((make) => make(record, own));
      });
    }
  }
}

/** Makes a column's cell from a record, and from its values of the paths `inBulk`. */
function cellMaker(
  { paths, cell }: ExportColumn,
  inBulk: Path[],
): (record: Row, bulkValues: unknown[]) => WorkbookCell {
  const places = paths.map((path) => inBulk.indexOf(path));
  if (places.includes(-1)) return (record) => cell(paths.map((path) => readValues(record, path)));
  // One array serves all rows, since this runs for every cell.
  const values: unknown[] = places.map(() => null);
  return (_, bulkValues) => {
    for (let index = 0; index < places.length; index++) values[index] = bulkValues[places[index] as number];
    return cell(values);
  };
}

function readValues(record: Row, path: Path): unknown {
  const [relation] = path.relations;
  if (!relation?.list) return readPath(record, path);
  return (record[relation.name] as Row[]).map((peer) => peer[path.column.name]);
}
