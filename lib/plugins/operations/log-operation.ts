// Adds an operation to the log. One statement counts its edits, stores the row, and marks what it has undone.
import { isScoped } from "../../engine/access/in-scope";
import { ADMINISTRATOR } from "../../engine/access/rules";
import type { Context, Operation } from "../../engine/context";
import type { ModelDraft } from "../../engine/drafts/draft";
import { ownTitle } from "../../engine/history/record-edits";
import { keyOf } from "../../engine/model/keys";
import { modelOf, named } from "../../engine/model/lookup";
import { EDIT_MODEL, TRASH_MODEL, USER_MODEL } from "../../engine/model/own-names";
import { runSql, sqlTable } from "../../engine/model/table";
import { isHiddenTitle } from "../../engine/records/titles";
import { type LoggedOperation, operationModel } from "./operation";

export type Logged = Pick<LoggedOperation, "id" | "at" | "userId" | "approverName" | "counts" | "undoneBy">;

/** What a form's save and the end of its operation tell each other. */
export interface SaveNotes {
  /** The stored record whose form it is. The save may write only its parts. */
  record?: ModelDraft;
  logged?: Logged;
}

declare module "../../engine/context" {
  interface Context {
    saveNotes?: SaveNotes;
  }
  interface Operation {
    /** For an undo, the change that it takes back. */
    undoes?: string;
  }
}

/** What became of a record in the end. Null for one that came and went. */
const NET_ACTION = `CASE
  WHEN 'MERGED' = ANY(actions) THEN 'MERGED'
  WHEN actions[1] IN ('CREATED', 'RESTORED') THEN CASE WHEN actions[cardinality(actions)] <> 'DELETED' THEN actions[1] END
  WHEN actions[cardinality(actions)] = 'DELETED' THEN 'DELETED'
  ELSE 'CHANGED' END`;

/** An undo of an undo brings the first operation back, so the marks alternate along the chain. */
const sqlMarkUndone = (operations: string): string => `
  chain (id, undo, "isUndone") AS (
    SELECT undoes, id, true FROM logged WHERE undoes IS NOT NULL
    UNION SELECT undoes, id, NOT "isUndone" FROM chain JOIN ${operations} USING (id) WHERE undoes IS NOT NULL
  ), marked AS (
    UPDATE ${operations} earlier SET "undoneBy" = CASE WHEN "isUndone" THEN undo END FROM chain WHERE earlier.id = chain.id
  )`;

/** It logs nothing if nothing was written. Called again for the same change, it counts anew. */
export async function logOperation(
  context: Context & { change: string },
  { kind, name, model: asked, undoes }: Operation,
): Promise<void> {
  const { admin, user, saveNotes } = context;
  const model = operationModel(admin);
  if (!model || context.isDryRun) return;
  const operations = sqlTable(model);
  const record = saveNotes?.record?.model.name === asked ? saveNotes?.record : undefined;
  const given = {
    authorId: user.id > 0 ? user.id : null,
    userName: user.name,
    token: user.token,
    approverId: user.approver?.id,
    approverName: user.approver?.name,
    scope: isScoped(user) ? user.scope : null,
    kind,
    name,
    model: asked,
    key: record && keyOf(record.model, record.values),
    title: record && ownTitle(context, record, record.values),
    undoes,
  };
  const [logged] = await runSql(
    context.db,
    `WITH RECURSIVE records AS (
       SELECT model, key, min(id) AS first, bool_and("ownerModel" IS NOT NULL) AS "isPart",
         (array_agg(title ORDER BY id DESC))[1] AS title, coalesce(min(scope), '') AS scope,
         array_agg(action::text ORDER BY id) AS actions
       FROM ${sqlTable(modelOf(admin.schema, EDIT_MODEL))}
       WHERE change = $1::uuid AND action IN ('CREATED', 'CHANGED', 'DELETED', 'RESTORED', 'MERGED')
       GROUP BY model, key
     ), net AS (
       SELECT *, ${NET_ACTION} AS action FROM records
     ), given AS (
       SELECT *, coalesce(model, (SELECT model FROM net ORDER BY "isPart", first LIMIT 1)) AS main
       FROM jsonb_populate_record(NULL::${operations}, $2::text::jsonb)
     ), counted AS (
       SELECT net.model, action, count(*) AS count, min(first) AS first, net.model <> main AS "isOther"
       FROM net, given WHERE action IS NOT NULL GROUP BY net.model, action, main
     ), single AS (
       SELECT min(net.key) AS key, min(net.title) AS title FROM net, given
       WHERE net.model = main AND action <> 'MERGED' HAVING count(*) = 1
     ), logged AS (
       INSERT INTO ${operations} (id, at, "userId", "authorId", "userName", token, "approverId", "approverName",
         scope, kind, name, model, key, title, counts, undoes)
       SELECT $1::uuid, clock_timestamp(),
         (SELECT id FROM ${sqlTable(modelOf(admin.schema, USER_MODEL))} WHERE id = "authorId"),
         "authorId", "userName", token, "approverId", "approverName",
         coalesce(scope, (SELECT nullif(min(scope), '') FROM net HAVING min(scope) = max(scope))),
         kind, coalesce(name, (SELECT name FROM ${operations} WHERE id = given.undoes)), main, coalesce(single.key, given.key),
         CASE WHEN $3::boolean THEN coalesce(single.title, left(given.title, 200), '') ELSE '' END,
         (SELECT jsonb_agg(jsonb_build_array(model, action, count) ORDER BY "isOther", first) FROM counted), undoes
       FROM given LEFT JOIN single ON true WHERE EXISTS (SELECT FROM counted)
       ON CONFLICT (id) DO UPDATE SET counts = excluded.counts
       RETURNING id, at, "userId", "approverName", counts, undoes, "undoneBy"
     )${undoes ? `, ${sqlMarkUndone(operations)}` : ""}
     SELECT id::text, at, "userId", "approverName", counts, "undoneBy"::text FROM logged`,
    context.change,
    JSON.stringify(given),
    maySeeTitle(context, asked),
  );
  if (saveNotes) saveNotes.logged = logged as Logged | undefined;
}

/** Users find their own operations in the log, so a row holds no title that is hidden from its user. */
function maySeeTitle(context: Context, name = ""): boolean {
  const model = named(context.admin.schema.models, name);
  if (!model) return context.user.role === ADMINISTRATOR;
  return !context.admin.about(model).title.some((path) => isHiddenTitle(context, path));
}

/** A restore undoes an operation that only deleted, once the last of its records has left the trash. */
export async function markRestored(context: Context, changes: string[]): Promise<void> {
  const { admin, db, change, operation } = context;
  const model = operationModel(admin);
  if (!model || operation?.kind !== "restore") return;
  await runSql(
    db,
    `UPDATE ${sqlTable(model)} operation SET "undoneBy" = $1::uuid
     WHERE id = ANY($2::uuid[]) AND NOT counts @? '$[*][1] ? (@ != "DELETED")'
       AND NOT EXISTS (SELECT FROM ${sqlTable(modelOf(admin.schema, TRASH_MODEL))} WHERE change = operation.id)`,
    change,
    [...new Set(changes)],
  );
}
