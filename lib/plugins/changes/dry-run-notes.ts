// What a dry run must note while it writes, since it cannot be found out afterwards.
import { keysMatching } from "../../engine/access/records";
import { may, whereAllowed, withDeleted } from "../../engine/access/rules";
import type { RecordName } from "../../engine/catalog";
import type { Context } from "../../engine/context";
import type { ModelDraft } from "../../engine/drafts/draft";
import { groupBy, inChunks } from "../../engine/group-by";
import type { Translatable } from "../../engine/i18n/translatable";
import { decodeKeys, keyOf } from "../../engine/model/keys";
import { isAutoIncrement, modelOf } from "../../engine/model/lookup";
import type { Model } from "../../engine/model/metadata";
import type { User } from "../../engine/user";

export interface DryRunNotes {
  reader: User;
  /** By model and key, each record that the run has written: whether the reader could read it before, or "new". */
  written: Map<string, Map<string, boolean | "new">>;
  /** The negative ids that its new records took. */
  ids: Set<number>;
  remarks: Translatable[];
}

declare module "../../engine/context" {
  interface Context {
    dryRunNotes?: DryRunNotes;
  }
}

const KEYS_AT_ONCE = 5000;

/** Those of the keys whose records exist, and the user may read. */
export async function readableKeys(context: Context, model: Model, keys: string[]): Promise<Set<string>> {
  const found = new Set<string>();
  if (!may(context, model, "read")) return found;
  const rule = whereAllowed(withDeleted(context), model, "read") ?? {};
  for (const chunk of inChunks(keys, KEYS_AT_ONCE))
    for (const key of await keysMatching(context, model, decodeKeys(model, chunk), rule)) found.add(key);
  return found;
}

/** Whether the user may read each of the model's records, so that none needs a look. */
export function readsAll(context: Context, model: Model): boolean {
  return may(context, model, "read") && !whereAllowed(withDeleted(context), model, "read");
}

function writtenOf({ written }: DryRunNotes, model: string): Map<string, boolean | "new"> {
  if (!written.has(model)) written.set(model, new Map());
  return written.get(model) as Map<string, boolean | "new">;
}

/** Call it while the records are still as they were. */
export async function noteStoredRecords(context: Context, records: RecordName[]): Promise<void> {
  const { admin, db, dryRunNotes: notes } = context;
  if (!notes) return;
  const reader = { admin, db, user: notes.reader };
  for (const [name, group] of groupBy(records, ({ model }) => model)) {
    const model = modelOf(admin.schema, name);
    const known = writtenOf(notes, name);
    const keys = group.flatMap(({ key }) => (known.has(key) ? [] : key));
    const readable = readsAll(reader, model) ? null : await readableKeys(reader, model, keys);
    for (const key of keys) known.set(key, readable?.has(key) ?? true);
  }
}

export function noteNewRecords({ dryRunNotes: notes }: Context, drafts: ModelDraft[]): void {
  if (!notes) return;
  for (const { model, stored, values } of drafts) {
    if (stored) continue;
    const known = writtenOf(notes, model.name);
    if (!known.has(keyOf(model, values))) known.set(keyOf(model, values), "new");
    for (const { name } of Object.values(model.columns).filter(isAutoIncrement))
      if (Number(values[name]) < 0) notes.ids.add(Number(values[name]));
  }
}
