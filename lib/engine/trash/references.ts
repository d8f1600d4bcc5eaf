// What a restored record refers to, or is referred to by, may have been deleted since.
import type { Context } from "../context";
import { daysFromNow, TRASH_DAYS } from "../days";
import { inSentence, msg } from "../i18n/translatable";
import { translate } from "../i18n/translate";
import { columnOf, modelOf } from "../model/lookup";
import type { Model, Relation } from "../model/metadata";
import { TRASH_MODEL } from "../model/own-names";
import { runSql, sqlColumn, sqlTable } from "../model/table";

/** The properties `held` of a snapshot's row equal the `columns` of a record of `model`. */
export interface Reference {
  held: string[];
  model: Model;
  columns: string[];
}

export interface Traced {
  json: string;
  isMissing: boolean;
  /** The entry of the trash that holds the missing record. */
  trashId: number | null;
}

export function databaseNames(model: Model, columns: string[]): string[] {
  return columns.map((name) => columnOf(model, name).databaseName);
}

/** For each of `rows`, a JSON array, where the record that it refers to is. Those in `arriving` count as present. */
export async function traceReferences(
  { admin, db }: Context,
  rows: string,
  { held, model, columns }: Reference,
  arriving: string[] = [],
): Promise<Traced[]> {
  const valuesIn = (row: string, names: string): string =>
    `jsonb_build_array(${held.map((_, at) => `${row} -> (${names}::text[])[${at + 1}]`).join(", ")})`;
  const asTarget = held.map((_, at) => `($3::text[])[${at + 1}], given.item -> ($2::text[])[${at + 1}]`);
  const names = columns.map((name) => sqlColumn(model, name));
  const found = await runSql(
    db,
    `WITH traced AS MATERIALIZED (
       SELECT given.item, given.place, ${valuesIn("given.item", "$2")} AS reference,
         ${names.map((name) => `wanted.${name} IS NOT NULL`).join(" AND ")}
         AND NOT EXISTS (SELECT 1 FROM ${sqlTable(model)} live WHERE ${names.map((name) => `live.${name} = wanted.${name}`).join(" AND ")})
         AND ${valuesIn("given.item", "$2")} NOT IN (SELECT ${valuesIn("value", "$3")} FROM jsonb_array_elements($4::text::jsonb)) AS missing
       FROM jsonb_array_elements($1::text::jsonb) WITH ORDINALITY given (item, place),
         jsonb_populate_record(NULL::${sqlTable(model)}, jsonb_build_object(${asTarget.join(", ")})) wanted
     ), trashed AS (
       SELECT ${valuesIn("(kept ->> 'json')::jsonb", "$3")} AS reference, max(id) AS id
       FROM ${sqlTable(modelOf(admin.schema, TRASH_MODEL))}, jsonb_array_elements(content -> 'records') kept
       WHERE EXISTS (SELECT 1 FROM traced WHERE missing) AND kept ->> 'model' = $5::text AND at >= $6::text::timestamptz
       GROUP BY 1
     )
     SELECT item::text AS json, missing AS "isMissing", CASE WHEN missing THEN trashed.id END AS "trashId"
     FROM traced LEFT JOIN trashed USING (reference) ORDER BY place`,
    rows,
    held,
    databaseNames(model, columns),
    `[${arriving.join()}]`,
    model.name,
    daysFromNow(-TRASH_DAYS).toISOString(),
  );
  return found as unknown as Traced[];
}

export function isGoneForGood({ isMissing, trashId }: Traced): boolean {
  return isMissing && trashId === null;
}

/** Empties the optional references whose record is gone for good, as its delete would have. Notes each in `dropped`. */
export async function emptyLostReferences(
  context: Context,
  model: Model,
  restoring: (model: Model) => string[],
  dropped: Set<string>,
): Promise<string[]> {
  const { label, labelOf } = context.admin.about(model);
  const isEmptied = ({ holdsKey, onDelete }: Relation): boolean => holdsKey && onDelete === "SetNull";
  let rows = restoring(model);
  for (const { name, model: target, from, to } of Object.values(model.relations).filter(isEmptied)) {
    const parent = modelOf(context.admin.schema, target);
    const reference = { held: databaseNames(model, from), model: parent, columns: to };
    const traced = await traceReferences(context, `[${rows.join()}]`, reference, restoring(parent));
    if (!traced.some(isGoneForGood)) continue;
    const optional = from.filter((column) => !columnOf(model, column).required);
    const nulls = databaseNames(model, optional).map((column) => `${JSON.stringify(column)}: null`);
    // Parsing would round its numbers. Of two equal keys, PostgreSQL keeps the last.
    rows = traced.map((row) =>
      isGoneForGood(row) ? `${row.json.slice(0, -1)}, ${nulls.join()}}` : row.json,
    );
    const lost = msg("the {noun}’s {field}|left out of a restored record", {
      noun: inSentence(label),
      field: inSentence(labelOf(name)),
    });
    dropped.add(translate(lost, context.user));
  }
  return rows;
}
