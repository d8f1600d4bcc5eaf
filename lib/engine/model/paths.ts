import type { Translatable } from "../i18n/translatable";
import { Refusal } from "../refusal";
import type { Locale } from "../user";
import { columnOf, modelOf, relationOf } from "./lookup";
import type { Column, Model, Relation, Row, Schema } from "./metadata";

/** A column of a record, or of a record that it leads to: "title", "customer.name". */
export interface Path {
  name: string;
  start: Model;
  relations: Relation[];
  /** The model that has the column. */
  model: Model;
  column: Column;
  nullable: boolean;
  /** In a title, the declared label of each of the column's choices. */
  labels?: Partial<Record<string, Translatable>>;
  /** In a title, how the column's declared kind shows a value. */
  display?(value: unknown, locale: Locale): string;
  /** Set if it stands for a title's function, which reads all of `parts`. */
  title?: { parts: Path[]; text: (record: Row) => Translatable };
}

/** What must be read to show it. */
export function partsOf(path: Path): Path[] {
  return path.title?.parts ?? [path];
}

/** Only a search and the recipients of a post can lead through many records. */
export function resolvePath(schema: Schema, start: Model, name: string, throughMany = false): Path {
  const steps = name.split(".");
  const relations: Relation[] = [];
  let model = start;
  for (const step of steps.slice(0, -1)) {
    const relation = relationOf(model, step);
    if (relation.list && !(throughMany && relation.from.length > 0))
      throw new Refusal(
        `"${name}" leads through ${step}, which is many records, not one. Use a count, or a filter with choices.`,
      );
    relations.push(relation);
    model = modelOf(schema, relation.model);
  }
  const column = columnOf(model, steps.at(-1) ?? "");
  const nullable = !column.required || relations.some(({ required }) => !required);
  return { name, start, relations, model, column, nullable };
}

export function readPath(row: Row, { relations, column }: Path): unknown {
  const owner = relations.reduce<Row | null>((record, { name }) => record?.[name] as Row | null, row);
  return owner?.[column.name] ?? null;
}

/** `{ customer: { name: leaf } }`, the shape of Prisma's `where` and `orderBy`. */
export function nest({ relations, column }: Path, leaf: unknown): Row {
  return nestIn(relations, { [column.name]: leaf });
}

export function nestIn(relations: Relation[], inner: Row): Row {
  return relations.reduceRight(
    (nested, { name, list }) => ({ [name]: list ? { some: nested } : nested }),
    inner,
  );
}

/** Matches where the path reads as null: the column is, or a record on the way is missing. */
export function whereNull(path: Path): Row {
  const gaps = path.relations.flatMap((relation, index) =>
    relation.required ? [] : [nestIn(path.relations.slice(0, index), whereMissing(relation))],
  );
  return { OR: path.column.required ? gaps : [...gaps, nest(path, null)] };
}

export function whereNotNull(path: Path): Row {
  if (!path.column.required) return nest(path, { not: null });
  const last = path.relations.findLastIndex(({ required }) => !required);
  const relation = path.relations[last];
  return relation ? nestIn(path.relations.slice(0, last), { NOT: whereMissing(relation) }) : {};
}

/** Prisma's own test for a foreign key of several columns asks that all of them be null. */
function whereMissing({ name, optionalColumns }: Relation): Row {
  return optionalColumns.length > 0
    ? { OR: optionalColumns.map((column) => ({ [column]: null })) }
    : { [name]: null };
}

/** A Prisma `select` of these own columns and these paths, and nothing else. */
export function selectPaths(columns: string[], paths: Path[] = [], others: Row = {}): Row {
  const select: Row = { ...others, ...Object.fromEntries(columns.map((name) => [name, true])) };
  for (const { relations, column } of paths.flatMap(partsOf)) {
    const owner = relations.reduce(
      (outer, { name }) => ((outer[name] ??= { select: {} }) as { select: Row }).select,
      select,
    );
    owner[column.name] = true;
  }
  return select;
}
