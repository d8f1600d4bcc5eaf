// A batch of a file's rows on its way to the form: each row's texts, and the records that they refer to.
import { readable } from "../access/readable";
import type { Resource } from "../admin";
import type { Context } from "../context";
import { joinKeys } from "../fields/input-text";
import { schemaOf } from "../fields/kind";
import { whereAny } from "../model/keys";
import type { Model, Row } from "../model/metadata";
import { nestIn, resolvePath, selectPaths } from "../model/paths";
import { inSentence } from "../wording";
import { uniqueText } from "../writes/find-duplicates";
import { findByPath, findReferences, type References } from "./find-references";
import type { Layout, Source } from "./plan";
import type { SheetRow } from "./sheet";

export interface Problem {
  /** The file's column, if one is to blame. */
  source?: Source;
  message: string;
  /** Its value is not among the field's choices, so it could be mapped to one. */
  isUnknown?: boolean;
}

export interface ImportRow {
  row: SheetRow;
  /** What to type for each source. One that is absent changes nothing. */
  texts: Map<Source, string>;
  problems: Problem[];
  /** The key of the record that it updates. */
  existing?: Row;
  /** Tells whether two rows are about the same record. */
  identity?: string;
  /** By section, what tells whether two rows bring the same new parent. */
  newParents: Map<string, string>;
}

/** The parents that earlier batches found by a unique value. Most rows of a large file repeat one. */
export type KnownParents = Map<Source, References>;

/** Replaces the texts of relation columns with keys. */
export async function resolveRelations(
  context: Context,
  { model }: Resource,
  { sources }: Layout,
  rows: ImportRow[],
  known: KnownParents,
): Promise<void> {
  for (const section of new Set(
    sources.flatMap(({ column }) => (column.of === "parent" ? column.section : [])),
  )) {
    await resolveParents(
      context,
      model,
      sources.filter(({ column }) => column.section === section),
      rows,
      known,
    );
  }
  for (const source of sources) {
    const { target } = source.column.field;
    const isParentsPick =
      source.column.of === "record" &&
      sources.some(({ column }) => column.of === "parent" && column.section === source.column.section);
    if (!target || isParentsPick) continue;
    const namesIn = ({ texts }: ImportRow): string[] =>
      (target.multiple ? (texts.get(source) ?? "").split(/[,;\n]/) : [texts.get(source) ?? ""])
        .map((text) => text.trim())
        .filter(Boolean);
    const found = await findReferences(context, target, rows.flatMap(namesIn));
    for (const row of rows.filter(({ texts }) => texts.has(source))) {
      row.texts.set(
        source,
        joinKeys(namesIn(row).map((name) => onlyKey(context, row, source, found, name) ?? "")),
      );
    }
  }
}

function onlyKey(
  { admin }: Context,
  row: ImportRow,
  source: Source,
  found: References,
  text: string,
): string | undefined {
  const keys = found.get(text) ?? [];
  if (keys.length === 1) return keys[0];
  const { label, plural } = admin.about(source.column.field.target?.model ?? source.column.model);
  const message =
    keys.length === 0
      ? `There is no such ${inSentence(label)}.`
      : `${keys.length} ${inSentence(plural)} are called that. Give the id of one.`;
  row.problems.push({
    source,
    message,
    isUnknown: !source.column.field.target?.multiple && source.column.of === "record",
  });
  return undefined;
}

/** A row's parent is the one with its unique value, else the one that it names, else a new one. One that is found is not changed. */
async function resolveParents(
  context: Context,
  owner: Model,
  sources: Source[],
  rows: ImportRow[],
  known: KnownParents,
): Promise<void> {
  const fields = sources.filter(({ column }) => column.of === "parent");
  const { section, model } = fields[0]?.column ?? {};
  const [picker] = section?.ownerFields ?? [];
  if (!section || !model || !picker?.target || !fields[0]) return;
  const given = sources.find(({ column }) => column.of === "record");
  const pick: Source = given ?? {
    ...fields[0],
    column: { ...fields[0].column, field: picker, input: `${section.name}.${picker.name}`, of: "record" },
  };
  const textIn = (row: ImportRow, source?: Source): string => (source && row.texts.get(source)?.trim()) ?? "";
  const title = fields.find(({ column }) => column.field.name === context.admin.about(model).title[0]?.name);
  const uniques = fields.filter(({ column }) => column.isUnique && !column.field.target);

  const byWay = new Map<Source, References>();
  const wayOf = (row: ImportRow): Source | undefined =>
    [...uniques, given, title].find((source) => textIn(row, source) !== "");
  for (const way of new Set(rows.flatMap((row) => wayOf(row) ?? []))) {
    const found = known.get(way) ?? new Map<string, string[]>();
    const texts = [
      ...new Set(rows.filter((row) => wayOf(row) === way).map((row) => textIn(row, way))),
    ].filter((text) => !found.has(text));
    const path = way === given ? undefined : resolvePath(context.admin.schema, model, way.column.field.name);
    const more = await (path
      ? findByPath(context, picker.target, path, texts, way === title)
      : findReferences(context, picker.target, texts));
    for (const [text, keys] of more) found.set(text, keys);
    byWay.set(way, found);
    // The file's own records can change on the way.
    if (uniques.includes(way) && model !== owner) known.set(way, found);
  }

  for (const row of rows) {
    const way = wayOf(row);
    const [text, found] = [textIn(row, way), (way && byWay.get(way)) ?? new Map<string, string[]>()];
    if (way && (found.has(text) || fields.every((source) => textIn(row, source) === ""))) {
      for (const source of fields) row.texts.delete(source);
      row.texts.set(pick, onlyKey(context, row, way, found, text) ?? "");
    } else if (way) {
      // "Customer" beside "Email" is a new customer's name.
      if (given && !title && textIn(row, given) !== "")
        row.texts.set(titleSource(context, given, fields[0]), textIn(row, given));
      row.texts.delete(pick);
      row.newParents.set(section.name, `${way.heading} ${text.toLowerCase()}`);
    }
  }
}

function titleSource({ admin }: Context, given: Source, { column }: Source): Source {
  const field =
    column.section.fields.find(({ name }) => name === admin.about(column.model).title[0]?.name) ??
    column.field;
  return { ...given, column: { ...column, field, input: `${column.section.name}.${field.name}` } };
}

/** Finds the record that each row is about. */
export async function matchExisting(
  context: Context,
  { model }: Resource,
  { match }: Layout,
  rows: ImportRow[],
): Promise<void> {
  const [first] = match;
  if (!first) return;
  const holder = first.column.model;
  const columns = match.flatMap(({ column }) => column.field.columns);
  const wanted = rows.flatMap((row) => {
    const values: Row = {};
    for (const source of match) {
      const text = row.texts.get(source) ?? "";
      const { data } = schemaOf(source.column.field.kind, context.user).safeParse(text);
      if (text.trim() === "" || data === undefined) return [];
      source.column.field.set(values, data);
    }
    row.identity = uniqueText(holder, columns, values);
    return { row, values };
  });
  if (wanted.length === 0) return;

  const way =
    first.column.of === "part" && first.column.section.relation ? [first.column.section.relation] : [];
  const paths = columns.map((name) =>
    resolvePath(context.admin.schema, model, [...way.map((relation) => relation.name), name].join(".")),
  );
  const found = await readable(context, model).findMany({
    where: nestIn(
      way,
      whereAny(
        columns,
        wanted.map(({ values }) => values),
      ),
    ),
    select: selectPaths(model.key, paths),
  });
  const byIdentity = new Map(
    found.map((record) => [
      uniqueText(holder, columns, way[0] ? (record[way[0].name] as Row) : record),
      record,
    ]),
  );
  for (const { row } of wanted) row.existing = byIdentity.get(row.identity ?? "");
}
