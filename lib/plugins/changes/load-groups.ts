// The records that a change has written, by model and action: counted in the database, with one page of each group.
import type { Edit, StoredValue } from "../../engine/history/edits";
import { modelOf } from "../../engine/model/lookup";
import type { Model } from "../../engine/model/metadata";
import { EDIT_MODEL } from "../../engine/model/own-names";
import { sqlTable } from "../../engine/model/table";
import { queryNetEdits, type Reading } from "./net-edits";
import type { Paging } from "./paging";

export interface LoadedGroup {
  /** Names it in a page. */
  name: string;
  model: Model;
  action: Edit["action"];
  followsDelete?: true;
  count: number;
  edits: Edit[];
  columns?: ColumnTally[] | null;
}

/** What a group's records have in one column. `old` and `now` are those of any of them. */
export interface ColumnTally {
  name: string;
  /** How many records it changes in. */
  count: number;
  old: StoredValue;
  now: StoredValue;
  isSameOld: boolean;
  isSameNow: boolean;
}

export async function loadGroups(reading: Reading, { size, group, offset }: Paging): Promise<LoadedGroup[]> {
  const { schema } = reading.context.admin;
  if (reading.models.length === 0) return [];
  const text = (side: 0 | 1): string => `(field.value -> ${side})::text COLLATE "C"`;
  const rows = await queryNetEdits(
    reading,
    `, groups AS (SELECT model, action, count(*)::int AS count, min(id) AS id FROM net GROUP BY 1, 2)
     SELECT model, action, count, (
       SELECT coalesce(json_agg(json_build_object('model', groups.model, 'action', groups.action, 'key', page.key,
         'values', page."values", 'title', last.title, 'ownerModel', last."ownerModel") ORDER BY page.id), '[]')::text
       FROM (SELECT * FROM net WHERE (model, action) = (groups.model, groups.action) ORDER BY id
         LIMIT $5::int OFFSET CASE WHEN groups.model || '.' || groups.action = $6 THEN $7::int ELSE 0 END) page
       JOIN ${sqlTable(modelOf(schema, EDIT_MODEL))} last ON last.id = page."lastId"
     ) AS edits, (
       SELECT json_agg(tally)::text FROM (
         SELECT field.name, count(*) FILTER (WHERE field.value -> 0 <> field.value -> 1) AS count,
           min(${text(0)})::json AS old, min(${text(0)}) = max(${text(0)}) AS "isSameOld",
           min(${text(1)})::json AS now, min(${text(1)}) = max(${text(1)}) AS "isSameNow"
         FROM net, jsonb_each("values") field (name, value)
         WHERE groups.action = 'CHANGED' AND groups.count > 1 AND (model, action) = (groups.model, groups.action)
           AND field.value <> 'null'
         GROUP BY field.name) tally
     ) AS columns
     FROM groups ORDER BY id`,
    size,
    group,
    offset,
  );
  return rows.map(({ model, action, count, edits, columns }) => ({
    name: `${String(model)}.${String(action)}`,
    model: modelOf(schema, String(model)),
    action: action as Edit["action"],
    count: Number(count),
    edits: JSON.parse(String(edits)) as Edit[],
    columns: JSON.parse(String(columns)) as ColumnTally[] | null,
  }));
}
