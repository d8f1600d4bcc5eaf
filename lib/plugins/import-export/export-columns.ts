// The columns of an exported sheet, and how each makes its cell.
import { pathReach, relationReach } from "../../engine/access/fields";
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { type Field, forRecord } from "../../engine/fields/field";
import { toExactText } from "../../engine/model/exact-text";
import { encodeKey } from "../../engine/model/keys";
import { relationOf } from "../../engine/model/lookup";
import type { Row } from "../../engine/model/metadata";
import { type Path, resolvePath } from "../../engine/model/paths";
import { displayerOf } from "../../engine/records/titles";
import type { BulkPath } from "./bulk-statement";
import { remainingFields, transferColumns } from "./columns";
import { namingPath } from "./find-references";
import type { WorkbookCell } from "./sheets/write-workbook";

export interface ExportColumn {
  heading: string;
  paths: BulkPath[];
  /** `values` are those of `paths`. A path through a many-to-many relation has a list. */
  cell: (values: unknown[]) => WorkbookCell;
}

export function exportColumns(context: Context, resource: Resource, isWorkbook: boolean): ExportColumn[] {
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
    columnsOfField(context, resource, name, field, via, isWorkbook),
  );
  return columns.filter(
    ({ heading }, index) => columns.findLastIndex((other) => other.heading === heading) === index,
  );
}

function columnsOfField(
  context: Context,
  { model }: Resource,
  heading: string,
  field: Field,
  via: string,
  isWorkbook: boolean,
): ExportColumn[] {
  const { admin, user } = context;
  const resolve = (name: string): Path => resolvePath(admin.schema, model, via + name);
  const allowsText = isWrittenExactly(field, isWorkbook);
  const held = [...field.columns, ...(field.kind.needs ?? [])];
  const paths = held.map((name): BulkPath => ({ ...resolve(name), allowsText }));
  // One object serves all rows, since this runs for every cell.
  const columns: Row = {};
  function valueIn(values: unknown[]): unknown {
    for (let index = 0; index < values.length; index++) columns[held[index] as string] = values[index];
    return field.get(columns);
  }
  const { target } = field;
  if (!target) {
    const cell = (values: unknown[]): WorkbookCell => {
      // A Json column that is null has no defaults for its keys.
      const value = field.jsonPath && values[0] == null ? null : valueIn(values);
      return cellFor(context, forRecord(field, columns), value, isWorkbook);
    };
    return [{ heading, paths, cell }];
  }

  const naming = namingPath(context, target);
  const idOf = (reference: Row): string =>
    target.columns.length === 1
      ? toExactText(reference[target.columns[0] ?? ""])
      : encodeKey(target.columns, reference);
  if (target.multiple) {
    const relation = relationOf(model, field.name);
    if (via || relationReach(context, model, relation) !== "all") return [];
    // A name that holds the separator would be read as two.
    const nameOf = (peer: Row): string =>
      [...(naming ? [String(peer[naming.name])] : []), idOf(peer)].find(
        (text) => !/[,;\n]|^\s|\s$/.test(text),
      ) ?? encodeKey(target.columns, peer);
    const names = [...target.columns, ...(naming ? [naming.name] : [])];
    const throughRelation = (name: string): Path => ({
      ...resolvePath(admin.schema, target.model, name),
      name: `${relation.name}.${name}`,
      start: model,
      relations: [relation],
    });
    const peersIn = (lists: unknown[][]): Row[] =>
      (lists[0] ?? []).map((_, peer) =>
        Object.fromEntries(names.map((name, at) => [name, lists[at]?.[peer]])),
      );
    const cell = (lists: unknown[]): string =>
      peersIn(lists as unknown[][])
        .map(nameOf)
        .sort()
        .join(", ");
    return [{ heading, paths: names.map(throughRelation), cell }];
  }

  const idOrBlank = (reference: unknown): string => (reference ? idOf(reference as Row) : "");
  const id: ExportColumn = { heading, paths, cell: (values) => idOrBlank(valueIn(values)) };
  const relation = Object.values(paths[0]?.model.relations ?? {}).find(
    ({ holdsKey, from }) => holdsKey && from.join() === field.columns.join(),
  );
  const [title] = admin.about(target.model).title;
  const label = relation && title && resolve(`${relation.name}.${title.name}`);
  if (!label || pathReach(context, label) !== "all") return [id];
  const display = displayerOf(label, user);
  const labelled = { paths: [label], cell: ([value]: unknown[]) => display(value) };
  // Where a name could be two records', the id is what counts, and the name is beside it for the reader.
  return naming ? [{ heading, ...labelled }] : [id, { heading: `${heading}.${title.name}`, ...labelled }];
}

/** In CSV a time has its zone, so that it is the same moment for whoever imports it. */
function isWrittenExactly({ input }: Field, isWorkbook: boolean): boolean {
  return input === "date-time" && !isWorkbook;
}

function cellFor({ user }: Context, field: Field, value: unknown, isWorkbook: boolean): WorkbookCell {
  const { kind, input } = field;
  if (value == null) return "";
  if (typeof value === "boolean") return String(value);
  if (isWrittenExactly(field, isWorkbook)) return toExactText(value);
  const text = kind.format(value, user);
  // A workbook's number has 15 digits, and cannot be infinite.
  if (input === "number") return isWorkbook && !/^-?(\d\.?){1,15}$/.test(text) ? text : { number: text };
  // A workbook has no days before March 1900, and no way to tell apart an hour that the clocks repeat.
  const isDate =
    isWorkbook && input.startsWith("date") && text >= "1900-03" && /^\d{4}-\d\d-\d\d( [\d:.]+)?$/.test(text);
  if (isDate) return input === "date" ? { day: text } : { moment: text };
  return input === "date-time" ? toExactText(value) : text;
}
