import { isHidden } from "../access/fields";
import { readable } from "../access/readable";
import type { Context } from "../context";
import { msg } from "../i18n/translatable";
import { fromExactText } from "../model/exact-text";
import { decodeKey, decodeKeys, keyOf } from "../model/keys";
import type { Column, Model, Row } from "../model/metadata";
import { EDIT_MODEL } from "../model/own-names";
import { selectPaths } from "../model/paths";
import { table } from "../model/table";
import { NotFound } from "../refusal";

/** The record was merged into the one with this key, which the user may read. */
export class Moved extends NotFound {
  constructor(readonly key: string) {
    super(msg("This record was merged into another."));
  }
}

const LONGEST_CHAIN = 50;

/**
 * Loads the record that a URL names: by its key, or failing that by the resource's `lookup`.
 * Only reading goes this way. A write takes the key, so it cannot land on another record.
 */
export async function byKeyOrLookup<Result>(
  context: Context,
  { model, lookup }: { model: Model; lookup?: Column },
  text: string,
  load: (key: string) => Promise<Result>,
): Promise<Result> {
  try {
    return await load(text);
  } catch (error) {
    if (!(error instanceof NotFound)) throw error;
    const value = lookup && !isHidden(context, model, lookup.name) ? fromExactText(lookup, text) : undefined;
    const where = lookup && value !== undefined ? { [lookup.name]: value } : null;
    const found = where && (await findKey(context, model, where));
    if (found) return load(found);

    const named = lookup && where && { action: "MERGED", values: { path: [lookup.name, "0"], equals: text } };
    const survivor =
      (await findSurvivor(context, model, text)) ?? (named && (await followMerges(context, model, named)));
    throw survivor ? new Moved(survivor) : error;
  }
}

async function findKey(context: Context, model: Model, where: Row): Promise<string | undefined> {
  const [row] = await readable(context, model).findMany({ where, select: selectPaths(model.key) });
  return row && keyOf(model, row);
}

/** The key of the record that this one was merged into, if the user may read that. */
export async function findSurvivor(context: Context, model: Model, key: string): Promise<string | undefined> {
  return decodeKey(model, key) ? followMerges(context, model, { key }) : undefined;
}

/** The same keys, with the survivor's in place of each merged record's. So a saved filter goes on meaning the same. */
export async function withSurvivors(context: Context, model: Model, keys: string[]): Promise<string[]> {
  const wanted = decodeKeys(model, keys);
  if (wanted.length === 0) return keys;
  const found = await readable(context, model).findByKeys(wanted, selectPaths(model.key));
  const present = new Set(found.map((row) => keyOf(model, row)));
  const missing = wanted.map((row) => keyOf(model, row)).filter((key) => !present.has(key));
  if (missing.length === 0) return keys;
  const merged = await table(context.db, EDIT_MODEL).findMany({
    where: { model: model.name, key: { in: missing }, action: "MERGED" },
    select: { key: true },
  });
  const survivors = new Map<unknown, string | undefined>();
  for (const { key } of merged) survivors.set(key, await findSurvivor(context, model, String(key)));
  return keys.map((key) => survivors.get(key) ?? key);
}

/** Follows MERGED log entries to the surviving record. */
async function followMerges(
  context: Context,
  model: Model,
  where: Row,
  steps = 0,
): Promise<string | undefined> {
  const [last] = await table(context.db, EDIT_MODEL).findMany({
    where: { ...where, model: model.name },
    select: { action: true, key: true, ownerKey: true },
    orderBy: [{ id: "desc" }],
    take: 1,
  });
  // The merge that gave up this lookup value may have been undone since.
  if (last && !where.key) return followMerges(context, model, { key: last.key });
  const survivor =
    last?.action === "MERGED" && steps < LONGEST_CHAIN && decodeKey(model, String(last.ownerKey));
  if (!survivor) return undefined;
  return (
    (await findKey(context, model, survivor)) ??
    followMerges(context, model, { key: last.ownerKey }, steps + 1)
  );
}
