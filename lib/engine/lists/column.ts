import { readable } from "../access/readable";
import type { ModelConfig, Catalog } from "../catalog";
import type { Context } from "../context";
import { compileField, type Field, forRecord, loadField } from "../fields/field";
import type { FileLink } from "../fields/file-column";
import { type Choice, displayValue, isMultiline, type Look } from "../fields/kind";
import type { Form } from "../forms/form";
import { join } from "../forms/names";
import { labelOfPart, type Translatable } from "../i18n/translatable";
import { translator } from "../i18n/translate";
import { encodeKey, keyOf, whereAny, whereRelatedTo } from "../model/keys";
import { modelOf, named, relationOf } from "../model/lookup";
import type { Relation, Row } from "../model/metadata";
import { type Path, resolvePath, selectPaths } from "../model/paths";
import { checkOptions } from "../options/check-options";
import { OPTIONS } from "../options/options";
import { isInstant, titleOf, titleOrder } from "../records/titles";
import { Refusal } from "../refusal";
import type { User } from "../user";
import { humanize } from "../wording";
import type { ColumnOptions } from "./declaration";
import type { SortKey } from "./keyset";

export interface ListColumn {
  /** Its name in the URL. */
  name: string;
  label: Translatable;
  shown: boolean;
  /** Set if it is one of the list's `moreColumns`. */
  isAdded?: boolean;
  cell?: string;
  /** What must be selected to show it. */
  paths: Path[];
  /** The children or peers that it shows. */
  many?: Relation;
  sortBy?: SortKey;
  isNumber?: boolean;
  isComputed?: boolean;
  /** Set if its cells are times, of which the recent ones read as "2 hours ago". */
  instant?: Path;
  /** Set if its cells are badges. */
  badges?: Choice<Translatable>[];
  look?: Look;
  /** Set if it shows one field. `recordIn` finds the record that has the field, if the row leads to one. */
  source?: { field: Field; recordIn: (row: Row) => Row | null };
  /** Set if it counts. These are the numbers behind `texts`. */
  counts?: (rows: Row[], context: Context) => Promise<number[]>;
  /** Set if its texts and badges depend on the reader. It returns the column with those. */
  load?: (context: Context) => Promise<Cells>;
  /** The form's field and input, if it can be edited in the list. */
  edit?: { field: Field; section: string; input: string };
  /** A plugin sets this if the cells name files. A list shows these in place of `texts`. */
  files?: (rows: Row[], context: Context) => Promise<(FileLink | undefined)[]>;
  /** The cells of a page of rows, in at most a fixed number of further queries. */
  texts: (rows: Row[], context: Context) => string[] | Promise<string[]>;
}

type Derived = Omit<ListColumn, "shown">;
type Cells = Pick<ListColumn, "source" | "look" | "badges" | "texts" | "load">;

export function compileColumn(
  catalog: Catalog,
  about: ModelConfig,
  form: Form,
  declared: string | ColumnOptions,
): ListColumn {
  const options = typeof declared === "string" ? { field: declared } : declared;
  checkOptions(options, OPTIONS.column);
  if (!(
    "field" in options ||
    "count" in options ||
    ("text" in options && "needs" in options && options.name)
  ))
    throw new Refusal("Give each column a field, a count, or a name with needs and text.");
  const derived = deriveColumn(catalog, about, options);
  const { name = derived.name, label = derived.label, shown = true, cell, sort } = options;
  const column = { ...derived, name, label, shown, cell };
  if (sort !== undefined) column.sortBy = sort === false ? undefined : sortKey(catalog, about, sort);
  if (!("editable" in options && options.editable)) return column;

  const edit = editedBy(form, options.field);
  const paths = edit.field.columns.map((each) => resolvePath(catalog.schema, about.model, each));
  return { ...column, edit, paths: [...column.paths, ...paths] };
}

export function isOneOfFew({ input }: Field): boolean {
  return input === "select" || input === "radio";
}

export function sortKey({ schema }: Catalog, { model }: ModelConfig, signed: string): SortKey {
  return { path: resolvePath(schema, model, signed.replace(/^-/, "")), descending: signed.startsWith("-") };
}

function editedBy({ sections }: Form, name: string): NonNullable<ListColumn["edit"]> {
  for (const section of sections) {
    const field = section.ownerFields?.find((each) => each.name === name && !each.target?.multiple);
    if (field) return { field, section: section.name, input: join(section.name, name) };
  }
  throw new Refusal(
    `"${name}" can be edited in the list only if it is a single value in one of the form's own sections.`,
  );
}

function deriveColumn(catalog: Catalog, about: ModelConfig, options: ColumnOptions): Derived {
  const { schema } = catalog;
  if ("count" in options) return countColumn(catalog, about, relationOf(about.model, options.count));
  if ("text" in options) {
    const paths = options.needs.map((name) => resolvePath(schema, about.model, name));
    return {
      name: options.name,
      label: humanize(options.name),
      isComputed: true,
      paths,
      texts: (rows, { user, admin }) => rows.map((row) => options.text(row, user, admin) ?? ""),
    };
  }
  const relation = named(about.model.relations, options.field);
  if (relation?.list) return peersColumn(catalog, about, relation);
  if (!relation) return pathColumn(catalog, about, resolvePath(schema, about.model, options.field));
  const target = catalog.about(modelOf(schema, relation.model));
  const through = (name?: string): Path => resolvePath(schema, about.model, `${relation.name}.${name}`);
  const [title] = target.title;
  const column = pathColumn(catalog, about, through(title?.name ?? target.model.key[0]));
  const names = { name: relation.name, label: about.labelOf(relation.name) };
  if (!title?.title) return { ...column, ...names };
  return {
    ...names,
    sortBy: column.sortBy,
    paths: [...title.title.parts.map(({ name }) => name), ...target.model.key].map(through),
    texts: each((row, user) => (row[relation.name] ? titleOf(target, row[relation.name] as Row, user) : "")),
  };
}

function each(text: (row: Row, user: User) => string): ListColumn["texts"] {
  return (rows, { user }) => rows.map((row) => text(row, user));
}

function pathColumn(catalog: Catalog, about: ModelConfig, path: Path): Derived {
  const { column, model } = path;
  const field = compileField(catalog.schema, model, column.name, catalog.about(model).fields[column.name]);
  const needed = (field.kind.needs ?? []).map((name) =>
    resolvePath(catalog.schema, about.model, path.name.replace(/[^.]+$/, name)),
  );
  return {
    name: path.name,
    label: labelOfPath(catalog, about, path),
    paths: [path, ...needed],
    // A cursor carries the sorted values, and a long text would not fit in a URL.
    sortBy: isMultiline(field.input) ? undefined : { path, descending: false },
    isNumber: field.input === "number" && !model.key.includes(column.name),
    instant: isInstant(column) && field.input === "date-time" ? path : undefined,
    ...cellsOf(field, (row) => path.relations.reduce<Row | null>((at, { name }) => at?.[name] as Row, row)),
  };
}

/** The members of a column that show one field. */
export function cellsOf(field: Field, recordIn: (row: Row) => Row | null): Cells {
  return {
    source: { field, recordIn },
    look: field.kind.look,
    badges: field.tones && field.kind.choices,
    texts: each((row, user) => {
      const record = recordIn(row);
      return record ? displayValue(forRecord(field, record).kind, field.get(record), user) : "";
    }),
    load: field.kind.load && (async (context) => cellsOf(await loadField(context, field), recordIn)),
  };
}

/** Prisma's own `_count` would group the whole table of children for every page. */
function countColumn({ schema }: Catalog, about: ModelConfig, relation: Relation): Derived {
  const { name, model, list, from, to } = relation;
  if (!list || from.length === 0)
    throw new Refusal(`Only a one-to-many relation can be counted. Show "${name}" as a field.`);
  async function counts(rows: Row[], context: Context): Promise<number[]> {
    const where = whereRelatedTo({ from: to, to: from }, rows);
    const children = readable(context, modelOf(schema, model));
    const groups = await children.groupBy({ by: to, where, _count: { _all: true } });
    const found = new Map(groups.map((group) => [encodeKey(to, group), group._count._all]));
    return rows.map((row) => found.get(encodeKey(from, row)) ?? 0);
  }
  return {
    many: relation,
    name,
    label: about.labelOf(name),
    isNumber: true,
    paths: from.map((column) => resolvePath(schema, about.model, column)),
    counts,
    async texts(rows, context) {
      const t = translator(context.user);
      return (await counts(rows, context)).map((count) => t.number(count));
    },
  };
}

function peersColumn(catalog: Catalog, about: ModelConfig, relation: Relation): Derived {
  const { model } = about;
  const peer = catalog.about(modelOf(catalog.schema, relation.model));
  const titles = { select: selectPaths(peer.model.key, peer.title.slice(0, 1)), orderBy: titleOrder(peer) };
  return {
    name: relation.name,
    label: about.labelOf(relation.name),
    paths: [],
    many: relation,
    async texts(rows, context) {
      const select = { ...selectPaths(model.key), [relation.name]: titles };
      const found = await readable(context, model).findMany({ where: whereAny(model.key, rows), select });
      const peers = new Map(found.map((row) => [keyOf(model, row), row[relation.name] as Row[]]));
      return rows.map((row) =>
        (peers.get(keyOf(model, row)) ?? []).map((other) => titleOf(peer, other, context.user)).join(", "),
      );
    },
  };
}

/** "customer.name" is "Customer", since that field names a customer; "customer.phone" is "Customer phone". */
export function labelOfPath(catalog: Catalog, about: ModelConfig, path: Path): Translatable {
  const [first, ...rest] = path.relations;
  if (!first) return about.labelOf(path.column.name);
  const target = catalog.schema.models[first.model];
  const remainder = [...rest, path.column].map(({ name }) => name).join(".");
  const isTitle = target && catalog.about(target).title[0]?.name === remainder;
  return isTitle ? about.labelOf(first.name) : labelOfPart(humanize(first.name), humanize(path.column.name));
}
