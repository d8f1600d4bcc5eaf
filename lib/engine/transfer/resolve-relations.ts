// Finds the records that a batch of rows refers to, and replaces their names with keys.
import type { Resource } from "../admin";
import type { Context } from "../context";
import { textOf } from "../fields/field";
import { joinKeys } from "../fields/input-text";
import { isBlank } from "../fields/pasted-text";
import { normalizeText } from "../fields/read-text";
import type { FormState } from "../forms/state";
import { groupBy } from "../group-by";
import { inSentence, msg } from "../i18n/translatable";
import { translate } from "../i18n/translate";
import type { Model } from "../model/metadata";
import { resolvePath } from "../model/paths";
import type { User } from "../user";
import { namesIn } from "./cell-readers";
import type { NameCheck } from "./check-names";
import { findByPath, findReferences, type References } from "./find-references";
import type { ImportRow } from "./import-row";
import type { Layout, Source } from "./layout";

/** The parents that earlier batches found or created. Most rows of a large file repeat one. */
export type KnownParents = Map<Source, References>;

interface Known {
  knownParents: KnownParents;
  nameChecks: NameCheck[];
}

export async function resolveRelations(
  context: Context,
  { model }: Resource,
  { sources }: Layout,
  rows: ImportRow[],
  known: Known,
): Promise<void> {
  for (const group of groupBy(sources, ({ column }) => column.section).values()) {
    const hasParent = group.some(({ column }) => column.of === "parent");
    if (hasParent)
      await resolveParents(
        context,
        model,
        group.filter(({ column }) => column.of !== "label"),
        rows,
        known,
      );
    for (const source of group) {
      const { of, field } = source.column;
      if (field.target && of !== "label" && !(hasParent && of === "record"))
        await resolveNames(context, source, rows);
    }
  }
}

async function resolveNames(context: Context, source: Source, given: ImportRow[]): Promise<void> {
  const { target } = source.column.field;
  if (!target) return;
  const rows = given.filter(({ texts }) => texts.has(source));
  const namesOf = ({ texts }: ImportRow): string[] =>
    target.multiple ? namesIn(texts.get(source) ?? "") : [texts.get(source) ?? ""].filter(Boolean);
  const names = [...new Set(rows.flatMap(namesOf))];
  const found = await findReferences(context, target, names);

  // Some programs separate names by spaces. That is sure where each word is a name, and the whole is none.
  const unknown = target.multiple ? names.filter((name) => !found.has(name) && name.includes(" ")) : [];
  const byWord = await findReferences(
    context,
    target,
    unknown.flatMap((name) => name.split(/ +/)).filter((word) => /\D/.test(word)),
  );
  const wordsOf = (name: string): string[] | undefined =>
    unknown.includes(name) && name.split(/ +/).every((word) => byWord.has(word))
      ? name.split(/ +/)
      : undefined;

  for (const row of rows) {
    const keys = namesOf(row).flatMap(
      (name) =>
        wordsOf(name)?.map((word) => onlyKey(context, row, source, byWord, word)) ??
        onlyKey(context, row, source, found, name),
    );
    row.texts.set(source, joinKeys(keys));
  }
}

/** A name beside an id has been checked against it. Without an id, it finds the record itself. */
export async function resolveLabels(context: Context, { sources }: Layout, rows: ImportRow[]): Promise<void> {
  for (const label of sources.filter(({ column }) => column.of === "label")) {
    const ids = sources.find(({ column }) => column.of === "record" && column.field === label.column.field);
    for (const row of ids ? rows : []) {
      const isOnlyName =
        ids !== undefined &&
        row.texts.get(ids) === "" &&
        row.texts.get(label) &&
        !row.problems.some(({ source }) => source === ids);
      if (isOnlyName && row.existing)
        row.problems.push({
          source: label,
          message: translate(
            msg("The column “{heading}” is empty. Give the id there, or empty both.", {
              heading: ids.heading,
            }),
            context.user,
          ),
        });
      row.texts.delete(isOnlyName && !row.existing ? ids : label);
    }
    await resolveNames(context, label, rows);
  }
}

/** Empty, and a problem of the row, unless exactly one record has the name. */
function onlyKey(
  { admin, user }: Context,
  row: ImportRow,
  source: Source,
  found: References,
  text: string,
  input?: string,
): string {
  const [key, ...others] = found.get(text) ?? [];
  if (key !== undefined && others.length === 0) return key;
  const { target } = source.column.field;
  const { label, plural } = admin.about(target?.model ?? source.column.model);
  const message =
    key === undefined
      ? msg("There is no such {noun}.", { noun: inSentence(label) })
      : msg("{count, number} {nouns} are called that. Give the id of one.", {
          count: others.length + 1,
          nouns: inSentence(plural),
        });
  row.problems.push({ source, input, message: translate(message, user), unknown: target && text });
  return "";
}

/** A row's parent is the one with its unique value, else the one that it names, else a new one. One that is found is not changed. */
async function resolveParents(
  context: Context,
  owner: Model,
  sources: Source[],
  rows: ImportRow[],
  { knownParents, nameChecks }: Known,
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
  const textIn = (row: ImportRow, source?: Source): string => {
    const text = (source && row.texts.get(source)) ?? "";
    return source && !isBlank(text) ? normalizeText(source.column.field, text).trim() : "";
  };
  const title = fields.find(({ column }) => column.field.name === context.admin.about(model).title[0]?.name);
  const uniques = fields.filter(({ column }) => column.isUnique && !column.field.target);
  const wayOf = (row: ImportRow): Source | undefined =>
    [...uniques, given, title].find((source) => textIn(row, source) !== "");

  // An id that no record had before the import is another installation's. A record that has it now got it by chance.
  const existed = nameChecks.find(({ ids }) => ids === given)?.records;
  const isForeignId = (row: ImportRow): boolean =>
    wayOf(row) === given &&
    /^\d+$/.test(textIn(row, given)) &&
    existed?.has(textIn(row, given)) === false &&
    textIn(row, title) !== "" &&
    Object.keys(given?.values ?? {}).length === 0;

  const byWay = new Map<Source, References>();
  for (const [way, group] of groupBy(rows, wayOf)) {
    if (!way) continue;
    const found = knownParents.get(way) ?? new Map<string, string[]>();
    const texts = new Set(group.filter((row) => !isForeignId(row)).map((row) => textIn(row, way)));
    const open = [...texts].filter((text) => !found.has(text));
    const path = way === given ? undefined : resolvePath(context.admin.schema, model, way.column.field.name);
    const more = await (path
      ? findByPath(context, picker.target, path, open, way === title)
      : findReferences(context, picker.target, open));
    for (const [text, keys] of more) found.set(text, keys);
    byWay.set(way, found);
    // The file's own records can change on the way, and a name can get a namesake.
    if ((uniques.includes(way) || group.some(isForeignId)) && model !== owner) knownParents.set(way, found);
  }

  for (const row of rows) {
    const way = wayOf(row);
    const [text, found] = [textIn(row, way), (way && byWay.get(way)) ?? new Map<string, string[]>()];
    if (way && (found.has(text) || fields.every((source) => textIn(row, source) === ""))) {
      for (const source of fields) row.texts.delete(source);
      row.texts.set(pick, onlyKey(context, row, way, found, text, pick.column.input));
    } else if (way) {
      if (given && isForeignId(row))
        row.foreignIds = [...(row.foreignIds ?? []), { source: given, id: text }];
      // "Customer" beside "Email" is a new customer's name.
      if (given && !title && textIn(row, given) !== "")
        row.texts.set(titleSource(context, given, fields[0]), textIn(row, given));
      row.texts.delete(pick);
      row.newParents.set(section.name, `${way.heading} ${text.toLowerCase()}`);
    }
  }
}

/** So that a later row with the same foreign id gets the parent that was created for this one. */
export function rememberNewParents(
  known: KnownParents,
  { foreignIds = [] }: ImportRow,
  { root }: FormState,
  user: User,
): void {
  for (const { source, id } of foreignIds) {
    const { field } = source.column;
    known.get(source)?.set(id, [textOf(field, field.get(root.values), user)]);
  }
}

function titleSource({ admin }: Context, given: Source, { column }: Source): Source {
  const field =
    column.section.fields.find(({ name }) => name === admin.about(column.model).title[0]?.name) ??
    column.field;
  return { ...given, column: { ...column, field, input: `${column.section.name}.${field.name}` } };
}
