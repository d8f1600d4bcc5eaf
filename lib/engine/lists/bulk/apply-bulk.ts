// Does a confirmed bulk action to its records.
import { readable } from "../../access/readable";
import type { Resource } from "../../admin";
import type { Context } from "../../context";
import { compileForm } from "../../forms/declare/compile-form";
import type { SectionBuilder } from "../../forms/declare/section-builder";
import type { Form } from "../../forms/form";
import { inChunks } from "../../group-by";
import { keyOf, whereAny } from "../../model/keys";
import type { Model, Row } from "../../model/metadata";
import { lockRows } from "../../model/table";
import { loadTitle } from "../../records/titles";
import { Refusal } from "../../refusal";
import { formatCount, inSentence } from "../../wording";
import { type Action, Stopped } from "./actions";

export interface BulkWork {
  resource: Resource;
  action: Action;
  keys: Row[];
  /** The list's condition, which each record must still meet. */
  where: Row;
}

const AT_ONCE = 1000;

/** A small form of the action's plain fields. `work` runs in its transaction. */
export function bulkForm(
  context: Context,
  { resource, action, keys }: BulkWork,
  print: string,
  work: (context: Context, values: Row) => Promise<void>,
): Form {
  return compileForm(context.admin, null, {
    name: `${resource.name} ${action.name} ${print}`,
    form: (section: SectionBuilder<never>) => ({
      values: section.plain(action.fields as never[], { label: action.label }),
    }),
    afterSave: ({ sections, db, write: { change } }) =>
      work({ ...context, db, change }, sections.values as Row),
    message: () => `${countOf(resource, keys.length)} ${action.done}.`,
  });
}

/** As in "3 records". */
export function countOf({ label, plural }: Resource, number: number): string {
  return `${formatCount(number)} ${inSentence(number === 1 ? label : plural)}`;
}

export async function applyBulk(
  context: Context,
  { resource, action, keys, where }: BulkWork,
  values: Row,
  onProgress?: (done: number, total: number) => void,
): Promise<void> {
  await lockMatching(context, resource.model, keys, where);
  let done = 0;
  try {
    for (const chunk of inChunks(keys, AT_ONCE)) {
      await action.apply(context, resource, chunk, values);
      onProgress?.((done += chunk.length), keys.length);
    }
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
    throw new Refusal(`${await nameOf(context, resource, error.record)} stopped this. ${error.message}`);
  }
}

/** The keys were read before the transaction began, so a record may have left the list since. */
async function lockMatching(context: Context, model: Model, keys: Row[], where: Row): Promise<void> {
  for (const chunk of inChunks(keys, AT_ONCE)) {
    await lockRows(context.db, model, model.key, chunk);
    const matching = await readable(context, model).count({
      where: { AND: [where, whereAny(model.key, chunk)] },
    });
    if (matching < chunk.length)
      throw new Refusal("The list has changed. Check the records, and confirm again.");
  }
}

async function nameOf(context: Context, { model, label }: Resource, record: Row): Promise<string> {
  const [key, title] = [keyOf(model, record), await loadTitle(context, model, record)];
  return /^\d+$/.test(key) ? `${label} ${key}, “${title}”,` : `${label} “${title}”`;
}
