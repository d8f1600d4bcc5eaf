// The SQL that folds a change's edits into one for each record, with only the columns that the reader may see.
import { isScoped } from "../../engine/access/in-scope";
import type { Context } from "../../engine/context";
import type { Edit } from "../../engine/history/edits";
import { fieldsOfEdit } from "../../engine/history/fields-of-edit";
import { isWorthShowing } from "../../engine/history/view-history";
import { modelOf } from "../../engine/model/lookup";
import type { Model, Row } from "../../engine/model/metadata";
import { EDIT_MODEL } from "../../engine/model/own-names";
import { runSql, sqlTable } from "../../engine/model/table";

/** One change, and what its reader may see of it. */
export interface Reading {
  context: Context;
  change: string;
  /** The models that it has written. */
  models: Model[];
  /** The ids of the edits whose records the reader may not see. */
  unseen: number[];
  hasDeletes: boolean;
}

/** The edits of the change in $1 that are about a record, but none from another scope than the one in $2. */
export function sqlEditsOfChange({ admin }: Context): string {
  return `${sqlTable(modelOf(admin.schema, EDIT_MODEL))} edit
    WHERE edit.change = $1::uuid AND edit.action NOT IN ('SIGNED_IN', 'SIGN_IN_FAILED', 'SECURITY')
      AND ($2::text IS NULL OR edit.scope IS NULL OR edit.scope = $2)`;
}

export function scopeOfReader({ user }: Context): string | null {
  return isScoped(user) ? (user.scope ?? null) : null;
}

/**
 * For an edit, with `unseenAsJson` in $3. It is a lookup in JSON and not a join: the planner takes a change to have few
 * edits, and would compare each with each.
 */
export const IS_UNSEEN = "(SELECT $3::text::jsonb) ? edit.id::text";

export function unseenAsJson({ unseen }: Reading): string {
  return `{${unseen.map((id) => `"${id}":0`).join()}}`;
}

/** From the first old value of each column to its last new one. A secret stays null. */
const FOLDED_VALUES = `(
  SELECT coalesce(jsonb_object_agg(name, value), '{}') FROM (
    SELECT name, CASE WHEN bool_or(value = 'null') THEN 'null' ELSE jsonb_build_array(
      (array_agg(value -> 0 ORDER BY number))[1], (array_agg(value -> 1 ORDER BY number DESC))[1]) END AS value
    FROM unnest(versions) WITH ORDINALITY version (json, number), jsonb_each(json) field (name, value)
    GROUP BY name) folded)`;

/** Null for a record that came and went within the change. */
const FOLDED_ACTION = `CASE
  WHEN 'MERGED' = ANY(actions) THEN 'MERGED'
  WHEN actions[1] IN ('CREATED', 'RESTORED') THEN CASE WHEN actions[cardinality(actions)] <> 'DELETED' THEN actions[1] END
  WHEN actions[cardinality(actions)] IN ('DELETED', 'ERASED') THEN actions[cardinality(actions)]
  ELSE 'CHANGED' END`;

/** For a row of `net` and an entry `field` of its values. */
export const IS_SHOWN_CHANGE = `CASE WHEN field.value = 'null' THEN ((SELECT $4::text::jsonb) -> net.model -> 'secrets') ? field.name
  ELSE field.value -> 0 <> field.value -> 1 AND ((SELECT $4::text::jsonb) -> net.model -> 'plain') ? field.name END`;

/**
 * Runs a query on `net`, which has a row for each record that the reader may see and whose change they could notice.
 * The query's own parameters start at $5.
 */
export function queryNetEdits(reading: Reading, query: string, ...values: unknown[]): Promise<Row[]> {
  const { context, change, models } = reading;
  const shown = Object.fromEntries(models.map((model) => [model.name, shownNames(context, model)]));
  return runSql(
    context.db,
    `WITH written AS (
       SELECT model, key, min(id) AS id, max(id) AS "lastId",
         array_agg(action::text ORDER BY id) AS actions, array_agg("values" ORDER BY id) AS versions
       FROM ${sqlEditsOfChange(context)} AND (SELECT $4::text::jsonb) ? model
         AND NOT ${IS_UNSEEN}
       GROUP BY model, key
     ), folded AS MATERIALIZED (
       SELECT model, key, id, "lastId", ${FOLDED_ACTION} AS action,
         CASE WHEN id = "lastId" THEN versions[1] ELSE ${FOLDED_VALUES} END AS "values"
       FROM written
     ), net AS MATERIALIZED (
       SELECT * FROM folded net WHERE action <> 'CHANGED'
         OR action = 'CHANGED' AND EXISTS (SELECT FROM jsonb_each("values") field (name, value) WHERE ${IS_SHOWN_CHANGE})
     ) ${query}`,
    change,
    scopeOfReader(context),
    unseenAsJson(reading),
    JSON.stringify(shown),
    ...values,
  );
}

/** The names in an edit's values that the history would show, when it has their values and when it has not. */
function shownNames(context: Context, model: Model): Record<"plain" | "secrets", string[]> {
  const names = [
    ...Object.keys(model.columns),
    ...Object.values(model.relations).flatMap(({ name, links }) => (links ? name : [])),
  ];
  function shownWith(value: Edit["values"][string]): string[] {
    return names.filter((name) => {
      const edit = { action: "CHANGED", values: { [name]: value } } as Edit;
      return fieldsOfEdit(context, model, edit).some((each) => isWorthShowing(context, model, edit, each));
    });
  }
  return { plain: shownWith([null, []]), secrets: shownWith(null) };
}
