// How the operation's records are now, and what has been done to them since.
import { keysMatching } from "../../../engine/access/records";
import { unrestricted, whereReadable } from "../../../engine/access/rules";
import type { Context } from "../../../engine/context";
import { compileField } from "../../../engine/fields/field";
import { groupBy, inChunks } from "../../../engine/group-by";
import { sqlNumberedRecords } from "../../../engine/model/json-rows";
import { decodeKeys, keyOf } from "../../../engine/model/keys";
import type { Model, Row } from "../../../engine/model/metadata";
import { lockRows, runSql, sqlRows } from "../../../engine/model/table";
import { findRows } from "../../../engine/records/find-records";
import { editsAround } from "../edits";
import { stillStanding } from "../ids";
import type { Planning } from "./tasks";
import { nameOf, type Touched } from "./touched";

/** Each key is a parameter of the statement, and PostgreSQL limits their number. */
export const KEYS_AT_ONCE = 5000;

export async function loadPresent(context: Planning, records: Touched[]): Promise<void> {
  // In one order for all, so that two undos cannot deadlock.
  const byModel = [...groupBy(context.touched.values(), ({ model }) => model)].sort(([one], [other]) =>
    one.name < other.name ? -1 : 1,
  );
  for (const [model, group] of byModel)
    for (const chunk of inChunks(group, KEYS_AT_ONCE)) await loadRows(context, model, chunk);

  const names = records.map(({ model, key }) => ({ model: model.name, key }));
  const own = groupBy(await editsAround(context, context.first, names), (edit) =>
    nameOf(edit.model, edit.key),
  );
  const ofParts = groupBy(await editsAround(context, context.first, names, { ofParts: true }), (edit) =>
    nameOf(edit.ownerModel ?? "", edit.ownerKey ?? ""),
  );
  for (const record of records) {
    const name = nameOf(record.model.name, record.key);
    record.later = own.get(name)?.filter(({ id }) => id > record.last.id) ?? [];
    record.laterOfParts = ofParts.get(name) ?? [];
    if (context.xids.size > 0 && stillStanding(record.later).length === 0)
      for (const { xid } of record.later) context.xids.add(xid);
  }
}

async function loadRows(context: Planning, model: Model, records: Touched[]): Promise<void> {
  const keysOf = (some: Touched[]): Row[] =>
    decodeKeys(
      model,
      some.map(({ key }) => key),
    );
  if (context.lock) {
    // The stronger lock also blocks new references, which would be deleted with the record.
    const strength = records.some(({ origin }) => origin) ? "UPDATE" : "NO KEY UPDATE";
    await lockRows(context.db, model, model.key, keysOf(records), strength);
  }
  const relations = records.flatMap(({ origin, links }) => (origin ? [] : [...links.keys()]));
  const rows = await readRows(context, model, keysOf(records), relations);
  for (const record of records) record.row = rows.get(record.key);

  const missing = records.filter(({ row }) => !row);
  if (missing.length === 0) return;
  const existing = await keysMatching(
    context,
    model,
    keysOf(missing),
    whereReadable(unrestricted(context), model),
  );
  for (const record of missing) record.isOutOfReach = existing.has(record.key);
}

/** By key, the records that the user may read, with the peers of these many-to-many relations. */
export async function readRows(
  context: Context,
  model: Model,
  keys: Row[],
  relations: string[],
): Promise<Map<string, Row>> {
  const fields = [...new Set(relations)].map((name) => compileField(context.admin.schema, model, name));
  const rows = await findRows(context, model, model.key, keys, { fields });
  return new Map(rows.map((row) => [keyOf(model, row), row]));
}

/** Those of the rows that nothing has written since the operation. */
export async function unwrittenSince(
  { db, xids, lock }: Planning,
  model: Model,
  rows: Row[],
): Promise<Set<Row>> {
  if (rows.length === 0) return new Set();
  const found = await runSql(
    db,
    `SELECT element.number::int AS number, record.xmin::text AS xid FROM ${sqlNumberedRecords(model)}
     ${lock ? "FOR UPDATE OF record" : ""}`,
    sqlRows(model, model.key, rows),
  );
  return new Set(
    found.flatMap<Row>(({ number, xid }) => (xids.has(String(xid)) && rows[Number(number) - 1]) || []),
  );
}
