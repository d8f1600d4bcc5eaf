import { stringify } from "csv-stringify/sync";
import { pathReach, relationReach } from "../access/fields";
import { readable } from "../access/readable";
import type { AdminContext, Resource } from "../admin";
import { presentRecords, selectFor } from "../api/present";
import { readShape } from "../api/shape";
import type { Field } from "../fields/field";
import type { Section } from "../forms/form";
import { msg } from "../i18n/translatable";
import { withoutLanguage } from "../i18n/translate";
import { findAfter } from "../lists/keyset";
import { type ListQuery, strictListQuery } from "../lists/list-query";
import { toExactText } from "../model/exact-text";
import { encodeKey } from "../model/keys";
import { named, relationOf } from "../model/lookup";
import type { Row } from "../model/metadata";
import { type Path, readPath, resolvePath, selectPaths } from "../model/paths";
import { displayPath } from "../records/titles";
import { Refusal } from "../refusal";
import { remainingFields, transferColumns } from "./columns";
import { namingPath } from "./find-references";
import { withGuard } from "./sheets/read-csv";
import { fitsInWorkbook, type WorkbookCell, writeWorkbook } from "./sheets/write-workbook";

export const FORMATS = {
  csv: { label: "CSV", type: "text/csv; charset=utf-8" },
  xlsx: {
    label: msg("Excel workbook"),
    type: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  },
  json: { label: "JSON", type: "application/json" },
};

const AT_ONCE = 500;

/** The whole of a list, as it is read: memory stays flat however long it is. */
export async function exportList(
  outer: AdminContext,
  resource: Resource,
  address: URLSearchParams,
  format: string,
): Promise<{ type: string; content: AsyncIterable<string | Uint8Array> }> {
  const type = named(FORMATS, format)?.type;
  if (!type)
    throw new Refusal(`There is no format "${format}". There are: ${Object.keys(FORMATS).join(", ")}.`);
  const query = await strictListQuery(outer, resource, address);
  // Programs read the file, so it is the same in every user's language.
  const context = { ...outer, user: withoutLanguage(outer.user) };
  if (format === "json") return { type, content: asJson(context, resource, query) };
  if (
    format === "xlsx" &&
    !fitsInWorkbook(await readable(context, resource.model).count({ where: query.where }))
  ) {
    throw new Refusal(msg("A workbook cannot hold this many rows. Export as CSV, or narrow the list."));
  }
  const rows = asCells(context, resource, query, format === "xlsx");
  return { type, content: format === "xlsx" ? writeWorkbook(rows, context.user.timeZone) : asCsv(rows) };
}

async function* inBatches(
  context: AdminContext,
  { model }: Resource,
  { where, order }: ListQuery,
  wanted: Row,
): AsyncGenerator<Row[]> {
  const select = selectPaths(
    [],
    order.map(({ path }) => path),
    wanted,
  );
  for (let after: unknown[] | null = null; ;) {
    const rows: Row[] = await findAfter(context, model, { where, select, order, after, take: AT_ONCE });
    const last = rows.at(-1);
    if (!last) return;
    after = order.map(({ path }) => readPath(last, path));
    yield rows;
  }
}

/** Each record with all that its form holds, rows and notes included. */
async function* asJson(context: AdminContext, resource: Resource, query: ListQuery): AsyncGenerator<string> {
  const { model, form } = resource;
  const pathsOf = (sections: Section[], above = ""): string[] =>
    sections.flatMap(({ relation, sections: inner }) =>
      relation ? [above + relation.name, ...pathsOf(inner, `${above}${relation.name}.`)] : [],
    );
  const peers = form.sections.flatMap(({ ownerFields = [] }) =>
    ownerFields.flatMap(({ name, target }) => (target?.multiple ? name : [])),
  );
  const shape = readShape(
    context,
    model,
    new URLSearchParams({ include: [...pathsOf(form.sections), ...peers].join() }),
    { lenient: true },
  );
  let separator = "[\n";
  for await (const rows of inBatches(context, resource, query, selectFor(shape))) {
    yield (
      separator +
      (await presentRecords(context, shape, rows, Infinity))
        .map((record) => JSON.stringify(record))
        .join(",\n")
    );
    separator = ",\n";
  }
  yield separator === "[\n" ? "[]\n" : "\n]\n";
}

async function* asCsv(batches: AsyncIterable<WorkbookCell[][]>): AsyncGenerator<string> {
  // Without the mark, Excel takes the file for the local code page.
  yield "\uFEFF";
  for await (const rows of batches) {
    const texts = rows.map((cells) =>
      cells.map((cell) => (typeof cell === "string" ? withGuard(cell) : Object.values(cell)[0])),
    );
    yield stringify(texts, { record_delimiter: "windows", quoted_match: /^\s|\s$|[\r\n;\t|]/ });
  }
}

interface ExportColumn {
  heading: string;
  paths: Path[];
  /** A many-to-many relation, and what to select of its records. */
  peers?: Row;
  cell: (row: Row) => WorkbookCell;
}

async function* asCells(
  context: AdminContext,
  resource: Resource,
  query: ListQuery,
  isWorkbook: boolean,
): AsyncGenerator<WorkbookCell[][]> {
  const editable = transferColumns(context, resource).filter(({ of }) => of !== "child");
  const fields = [
    ...editable.map(({ name, field, of, section }) => ({
      name,
      field,
      via: of === "record" ? "" : `${section.relation?.name}.`,
    })),
    ...remainingFields(context, resource, editable).map((field) => ({ name: field.name, field, via: "" })),
  ];
  const columns = fields.flatMap(({ name, field, via }) =>
    exportColumns(context, resource, name, field, via, isWorkbook),
  );
  const distinct = columns.filter(
    ({ heading }, index) => columns.findLastIndex((other) => other.heading === heading) === index,
  );
  yield [distinct.map(({ heading }) => heading)];
  const select = selectPaths(
    [],
    distinct.flatMap(({ paths }) => paths),
    Object.assign({}, ...distinct.map(({ peers }) => peers)) as Row,
  );
  for await (const rows of inBatches(context, resource, query, select))
    yield rows.map((row) => distinct.map(({ cell }) => cell(row)));
}

function exportColumns(
  context: AdminContext,
  { model }: Resource,
  heading: string,
  field: Field,
  via: string,
  isWorkbook: boolean,
): ExportColumn[] {
  const { admin, user } = context;
  const resolve = (name: string): Path => resolvePath(admin.schema, model, via + name);
  const paths = field.columns.map(resolve);
  const valueIn = (row: Row): unknown =>
    field.get(Object.fromEntries(paths.map((path) => [path.column.name, readPath(row, path)])));
  const { target } = field;
  if (!target) return [{ heading, paths, cell: (row) => cellFor(context, field, valueIn(row), isWorkbook) }];

  const naming = namingPath(context, target);
  const idOf = (reference: Row): string =>
    target.columns.length === 1
      ? toExactText(reference[target.columns[0] ?? ""])
      : encodeKey(target.columns, reference);
  if (target.multiple) {
    if (via || relationReach(context, model, relationOf(model, field.name)) !== "all") return [];
    // A name that holds the separator would be read as two.
    const nameOf = (peer: Row): string =>
      [...(naming ? [String(peer[naming.name])] : []), idOf(peer)].find(
        (text) => !/[,;\n]|^\s|\s$/.test(text),
      ) ?? encodeKey(target.columns, peer);
    const peers = { [field.name]: { select: selectPaths(target.columns, naming && [naming]) } };
    return [
      { heading, paths, peers, cell: (row) => (row[field.name] as Row[]).map(nameOf).sort().join(", ") },
    ];
  }

  const id: ExportColumn = { heading, paths, cell: (row) => (valueIn(row) ? idOf(valueIn(row) as Row) : "") };
  const relation = Object.values(paths[0]?.model.relations ?? {}).find(
    ({ holdsKey, from }) => holdsKey && from.join() === field.columns.join(),
  );
  const [title] = admin.about(target.model).title;
  const label = relation && title && resolve(`${relation.name}.${title.name}`);
  if (!label || pathReach(context, label) !== "all") return [id];
  const labelled = { paths: [label], cell: (row: Row) => displayPath(row, label, user) };
  // Where a name could be two records', the id is what counts, and the name is beside it for the reader.
  return naming ? [{ heading, ...labelled }] : [id, { heading: `${heading}.${title.name}`, ...labelled }];
}

function cellFor(
  { user }: AdminContext,
  { kind, input }: Field,
  value: unknown,
  isWorkbook: boolean,
): WorkbookCell {
  if (value == null) return "";
  if (typeof value === "boolean") return String(value);
  // With its zone, so that it is the same moment for whoever imports it.
  if (input === "date-time" && !isWorkbook) return toExactText(value);
  const text = kind.format(value, user);
  // A workbook's number has 15 digits, and cannot be infinite.
  if (input === "number") return isWorkbook && !/^-?(\d\.?){1,15}$/.test(text) ? text : { number: text };
  // A workbook has no days before March 1900, and no way to tell apart an hour that the clocks repeat.
  const isDate =
    isWorkbook && input.startsWith("date") && text >= "1900-03" && /^\d{4}-\d\d-\d\d( [\d:.]+)?$/.test(text);
  if (isDate) return input === "date" ? { day: text } : { moment: text };
  return input === "date-time" ? toExactText(value) : text;
}
