// What the database does when a record is deleted: it takes some records along, and unlinks others. Only the trash knows.
import { relationReach } from "../../engine/access/fields";
import { may } from "../../engine/access/rules";
import type { Context } from "../../engine/context";
import type { Edit } from "../../engine/history/edits";
import { ownTitle } from "../../engine/history/record-edits";
import { fromExactText, toColumnText } from "../../engine/model/exact-text";
import { keyOf } from "../../engine/model/keys";
import { modelOf, named } from "../../engine/model/lookup";
import type { Column, Model, Row } from "../../engine/model/metadata";
import { EDIT_MODEL, STAPLE_SCHEMA, TRASH_MODEL } from "../../engine/model/own-names";
import { runSql, sqlTable } from "../../engine/model/table";
import type { LoadedGroup } from "./load-groups";
import { IS_UNSEEN, type Reading, scopeOfReader, unseenAsJson } from "./net-edits";
import type { Paging } from "./paging";
import { seenKeys, showsAllParts } from "./visibility";

/** Without `relation`, records of `model` that were taken along. With it, those at its other end. */
interface Followers {
  name: string;
  model: string;
  relation: string | null;
  /** The models of the records whose delete they follow, and the scope of that. */
  roots: string[];
  scope: string | null;
  /** Whether the reader may see those records. */
  isSeen: boolean;
  count: number;
  /** The rows of the page, with each column as PostgreSQL's text. */
  rows: string;
}

export async function loadFollowers(
  reading: Reading,
  paging: Paging,
): Promise<{ groups: LoadedGroup[]; unseen: number }> {
  const { context } = reading;
  const groups: LoadedGroup[] = [];
  let unseen = 0;
  for (const found of reading.hasDeletes ? await queryFollowers(reading, paging) : []) {
    const { name, count, isSeen } = found;
    const source = named(context.admin.schema.models, found.model);
    const relation = source && found.relation ? named(source.relations, found.relation) : undefined;
    if (!source || (found.relation && !relation)) continue;
    const model = relation ? modelOf(context.admin.schema, relation.model) : source;
    // Such as a user's sessions, and their entries in the log.
    if (model.schema === STAPLE_SCHEMA) continue;
    if (
      !isSeen ||
      !may(context, model, "read") ||
      (relation && relationReach(context, source, relation) === "none")
    ) {
      unseen += count;
      continue;
    }
    const rows = (JSON.parse(found.rows) as Record<string, string | null>[]).map((texts) =>
      rowOf(model, texts),
    );
    const action = relation ? "CHANGED" : "DELETED";
    const edits = rows.map((row) => ({ ...editOf(context, model, row, action), ownerModel: found.roots[0] }));
    const shown = await shownEdits(context, model, edits, found);
    groups.push({ name, model, action, followsDelete: true, count, edits: shown });
  }
  return { groups, unseen };
}

async function shownEdits(
  context: Context,
  model: Model,
  edits: Edit[],
  { relation, roots, scope }: Followers,
): Promise<Edit[]> {
  const isDeleted = relation === null;
  const { models } = context.admin.schema;
  const isPart = (name: string): boolean => {
    const root = named(models, name);
    return root !== undefined && showsAllParts(context, root, model);
  };
  if (isDeleted && roots.every(isPart)) return edits;
  const seen = await seenKeys(
    context,
    model,
    edits.map(({ key }) => ({ key, isDeleted, scope })),
  );
  return edits.filter(({ key }) => seen.has(key));
}

async function queryFollowers(reading: Reading, { size, group, offset }: Paging): Promise<Followers[]> {
  const { context, change } = reading;
  const { schema } = context.admin;
  const edits = sqlTable(modelOf(schema, EDIT_MODEL));
  // Whether the reader may see each written record. The `||` makes one copy in memory, which every lookup then shares.
  const seen = "(SELECT seen || '{}' FROM written)";
  const rows = await runSql(
    context.db,
    `WITH written AS MATERIALIZED (
       SELECT jsonb_object_agg(model || ' ' || key, NOT ${IS_UNSEEN}) AS seen FROM ${edits} edit WHERE change = $1::uuid
     ), trashed AS MATERIALIZED (
       SELECT id, model AS root, scope, content, coalesce((${seen} -> (model || ' ' || key))::boolean, false) AS "isSeen"
       FROM ${sqlTable(modelOf(schema, TRASH_MODEL))}
       WHERE change = $1::uuid AND ($2::text IS NULL OR scope IS NULL OR scope = $2)
     ), followers AS MATERIALIZED (
       SELECT root, scope, "isSeen", part.model, NULL AS relation, part.json, row_number() OVER (ORDER BY id, part.number) AS place
       FROM trashed, ROWS FROM (jsonb_to_recordset(content -> 'records') AS (model text, key text, json text))
         WITH ORDINALITY part (model, key, json, number)
       WHERE NOT ${seen} ? (part.model || ' ' || part.key)
       UNION ALL
       SELECT min(root), min(scope), "isSeen", list.model, relation,
         CASE WHEN peer IS NULL THEN item ELSE jsonb_build_object(peer ->> 1, item -> (peer ->> 0)) END::text, min(id)
       FROM trashed, jsonb_to_recordset((content -> 'orphans') || (content -> 'links')) list (model text, relation text, json text),
         jsonb_array_elements(list.json::jsonb) item, LATERAL (SELECT (SELECT $4::text::jsonb) -> (list.model || '.' || relation) AS peer) side
       GROUP BY 3, 4, 5, 6
     ), groups AS (
       SELECT model || '.' || coalesce(relation, '_taken') AS name, model, relation, "isSeen", count(*)::int AS count,
         array_agg(DISTINCT root::text) AS roots, CASE WHEN min(scope) = max(scope) THEN min(scope) END AS scope, min(place) AS first
       FROM followers GROUP BY model, relation, "isSeen"
     )
     SELECT name, model, relation, "isSeen", count, roots, scope, (
       SELECT coalesce(json_agg((SELECT json_object_agg(key, value) FROM json_each_text(page.json::json))), '[]')::text
       FROM (SELECT json FROM followers
         WHERE "isSeen" AND groups."isSeen" AND model = groups.model AND relation IS NOT DISTINCT FROM groups.relation
         ORDER BY place, json LIMIT $5::int OFFSET CASE WHEN groups.name = $6 THEN $7::int ELSE 0 END) page
     ) AS rows
     FROM groups ORDER BY relation IS NOT NULL, first, name`,
    change,
    scopeOfReader(context),
    unseenAsJson(reading),
    JSON.stringify(peerColumns(context)),
    size,
    group,
    offset,
  );
  return rows as unknown as Followers[];
}

/** For each many-to-many relation: the column of Prisma's table that has the other record's key, and that key's own column. */
function peerColumns({ admin: { schema } }: Context): Record<string, [string, string]> {
  const entries = Object.values(schema.models).flatMap((model) =>
    Object.values(model.relations).flatMap(({ name, links, model: other }) => {
      const peer = modelOf(schema, other);
      const key = peer.columns[peer.key[0] ?? ""]?.databaseName;
      return links ? [[`${model.name}.${name}`, [links.own === "A" ? "B" : "A", key]]] : [];
    }),
  );
  return Object.fromEntries(entries) as Record<string, [string, string]>;
}

function rowOf(model: Model, texts: Record<string, string | null>): Row {
  const values = Object.values(model.columns).map((column) => {
    const text = texts[column.databaseName];
    return [column.name, text == null ? null : (valueOf(column, text) ?? null)];
  });
  return Object.fromEntries(values) as Row;
}

/** From the text that the column has in PostgreSQL's JSON. */
function valueOf(column: Column, text: string): unknown {
  const { type, list, databaseChoices = {} } = column;
  if (type === "Json") return fromExactText(column, text) ?? text;
  if (type !== "DateTime" || list)
    return fromExactText(
      column,
      Object.keys(databaseChoices).find((name) => databaseChoices[name] === text) ?? text,
    );
  const stamp = text.includes("T") ? text : /^\d\d:/.test(text) ? `1970-01-01T${text}` : `${text}T00:00`;
  const date = new Date(/T.*[+-]/.test(stamp) ? stamp : `${stamp}Z`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

/** As the history would have it, had the engine written the record. The trash has no more than the key of one that stays. */
function editOf(context: Context, model: Model, row: Row, action: "DELETED" | "CHANGED"): Edit {
  const common = { model: model.name, key: keyOf(model, row), action };
  // The trash has the columns as they are stored, and an extension may have encrypted them.
  if (action === "CHANGED" || context.admin.extendClient) return { ...common, title: "", values: {} } as Edit;
  const filled = Object.values(model.columns).filter(
    ({ name, type }) => row[name] != null && type !== "Bytes",
  );
  const values = filled.map((column) => [column.name, [toColumnText(column, row[column.name]), null]]);
  return { ...common, title: ownTitle(context, { model }, row), values: Object.fromEntries(values) } as Edit;
}
