import type { Context } from "../context";
import { daysFromNow, TRASH_DAYS } from "../days";
import { modelOf } from "../model/lookup";
import { EDIT_MODEL, FILE_MODEL, TRASH_MODEL } from "../model/own-names";
import { runSql, sqlTable } from "../model/table";

/** The same upload is one file, so a restore or a revert of another record may still need it. */
export async function withoutNeededFiles({ admin, db }: Context, ids: string[]): Promise<string[]> {
  if (ids.length === 0) return [];
  const holders = Object.values(modelOf(admin.schema, FILE_MODEL).relations).map(({ model }) => model);
  const free = await runSql(
    db,
    `WITH kept (json) AS (
       SELECT record ->> 'json'
       FROM ${sqlTable(modelOf(admin.schema, TRASH_MODEL))}, jsonb_array_elements(content -> 'records') record
       WHERE at >= $3::text::timestamptz AND record ->> 'model' = ANY($2::text[])
       UNION ALL
       SELECT field.value ->> 0
       FROM ${sqlTable(modelOf(admin.schema, EDIT_MODEL))} edit, jsonb_each(edit."values") field
       WHERE at >= $3::text::timestamptz AND model = ANY($2::text[])
     )
     SELECT unnest($1::text[]) AS id
     EXCEPT SELECT (regexp_matches(json, '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}', 'g'))[1] FROM kept`,
    ids,
    holders,
    daysFromNow(-TRASH_DAYS).toISOString(),
  );
  return free.map(({ id }) => String(id));
}
