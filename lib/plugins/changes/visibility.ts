// Which of a change's records its reader may see.
import { relationReach } from "../../engine/access/fields";
import { grantOf, may, mayOpen } from "../../engine/access/rules";
import type { RecordName } from "../../engine/catalog";
import type { Context } from "../../engine/context";
import { groupBy } from "../../engine/group-by";
import { named } from "../../engine/model/lookup";
import type { Model } from "../../engine/model/metadata";
import { EDIT_MODEL } from "../../engine/model/own-names";
import { runSql, table } from "../../engine/model/table";
import { readableKeys, readsAll } from "./dry-run-notes";
import { type Reading, scopeOfReader, sqlEditsOfChange } from "./net-edits";

interface Written extends RecordName {
  ids: number[];
  /** The id of the user who deleted it. */
  deleter: number | null;
  isDeleted: boolean;
  scope: string | null;
  ownerModel: string | null;
  ownerKey: string | null;
}

const RECORDS_AT_ONCE = 20_000;

export interface OpenedChange extends Reading {
  /** The number of records that the reader may not see. */
  count: number;
  /** It has also written in a scope that is not the reader's. Those records are not even counted. */
  reachesOtherScopes: boolean;
}

export async function openChange(context: Context, change: string): Promise<OpenedChange> {
  const { schema } = context.admin;
  const scope = scopeOfReader(context);
  const query = (sql: string, ...values: unknown[]): Promise<unknown[]> =>
    runSql(context.db, sql, change, scope, ...values);
  const written = (await query(
    `SELECT model, array_agg(DISTINCT coalesce("ownerModel"::text, '')) AS owners, bool_or(action = 'DELETED') AS "hasDeletes"
     FROM ${sqlEditsOfChange(context)} GROUP BY model`,
  )) as { model: string; owners: string[]; hasDeletes: boolean }[];
  const elsewhere = { where: { change, scope: { not: scope } }, select: { id: true }, take: 1 };
  const reading: OpenedChange = {
    context,
    change,
    models: [],
    unseen: [],
    hasDeletes: written.some(({ hasDeletes }) => hasDeletes),
    count: 0,
    reachesOtherScopes:
      scope !== null && (await table(context.db, EDIT_MODEL).findMany(elsewhere)).length > 0,
  };
  for (const { model: name, owners } of written) {
    const model = named(schema.models, name);
    if (!model) continue;
    reading.models.push(model);
    const hiddenIn = owners.filter((owner) => hidesParts(context, named(schema.models, owner), model));
    if (readsAll(context, model) && hiddenIn.length === 0) continue;
    for (let after: string | undefined = ""; after !== undefined;) {
      const records = (await query(
        `SELECT model, key, array_agg(id) AS ids, bool_or(action = 'DELETED') AS "isDeleted", max(scope) AS scope,
           max("userId") FILTER (WHERE action = 'DELETED') AS deleter,
           (array_agg("ownerModel" ORDER BY id))[1] AS "ownerModel", (array_agg("ownerKey" ORDER BY id))[1] AS "ownerKey"
         FROM ${sqlEditsOfChange(context)} AND model = $3 AND key COLLATE "C" > $4
         GROUP BY model, key ORDER BY key COLLATE "C" LIMIT ${RECORDS_AT_ONCE}`,
        model.name,
        after,
      )) as Written[];
      const seen = await seenKeys(context, model, records);
      for (const { ids, key, ownerModel } of records) {
        if (seen.has(key) && !hiddenIn.includes(ownerModel ?? "")) continue;
        reading.unseen.push(...ids);
        reading.count++;
      }
      after = records[RECORDS_AT_ONCE - 1]?.key;
    }
  }
  return reading;
}

/**
 * The keys of those that the reader may see. In a dry run nothing has happened yet, so a stored record counts as it was
 * before. A record that is gone matches no rule, so it shows only where it is certain that it would.
 */
export async function seenKeys(
  context: Context,
  model: Model,
  records: (Partial<Written> & { key: string })[],
): Promise<Set<string>> {
  const keys = records.map(({ key }) => key);
  if (!may(context, model, "read")) return new Set();
  if (readsAll(context, model)) return new Set(keys);
  const noted = context.dryRunNotes?.written.get(model.name);
  const unknown = records.filter(({ key }) => typeof noted?.get(key) !== "boolean");
  const seen = await readableKeys(
    context,
    model,
    unknown.map(({ key }) => key),
  );
  for (const key of keys) if (noted?.get(key) === true) seen.add(key);

  const gone = unknown.filter(({ key, isDeleted }) => isDeleted && !seen.has(key));
  const { user } = context;
  const readsScope = grantOf(context, model).read === true && typeof user.scope === "string";
  // As in the trash, users see what they have deleted themselves.
  const seesOwn = may(context, model, "delete");
  for (const { key, scope, deleter } of gone)
    if ((readsScope && scope === user.scope) || (seesOwn && deleter === user.id)) seen.add(key);

  for (const [name, parts] of groupBy(gone, ({ ownerModel }) => ownerModel ?? "")) {
    const owner = named(context.admin.schema.models, name);
    if (!owner || !showsAllParts(context, owner, model)) continue;
    const ownerKeys = [...new Set(parts.flatMap(({ ownerKey }) => ownerKey ?? []))];
    const owners = await readableKeys(context, owner, ownerKeys);
    for (const { key, ownerKey } of parts) if (owners.has(ownerKey ?? "")) seen.add(key);
  }
  return seen;
}

/** Whether the reader of an owner may read each of its records of this model. */
export function showsAllParts(context: Context, owner: Model, part: Model): boolean {
  const relations = Object.values(owner.relations).filter(({ model }) => model === part.name);
  return relations.length > 0 && relations.every((each) => relationReach(context, owner, each) === "all");
}

/** Whether the role hides the relation to records that it has no other way to open. The owner's history leaves them out too. */
function hidesParts(context: Context, owner: Model | undefined, part: Model): boolean {
  if (!owner || owner === part || (context.admin.resourceOf(part) && mayOpen(context, part))) return false;
  return Object.values(owner.relations).some(
    (relation) => relation.model === part.name && relationReach(context, owner, relation) === "none",
  );
}
