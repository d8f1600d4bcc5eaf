// Does a confirmed bulk action to its records.
import { readable } from "../../access/readable";
import type { Resource } from "../../admin";
import type { Context } from "../../context";
import { compileForm } from "../../forms/declare/compile-form";
import type { SectionBuilder } from "../../forms/declare/section-builder";
import type { Form } from "../../forms/form";
import { inChunks } from "../../group-by";
import { asLabel, countOf, type Message, msg, sentences } from "../../i18n/translatable";
import { keyOf, whereAny } from "../../model/keys";
import type { Model, Row } from "../../model/metadata";
import { lockRows } from "../../model/table";
import { loadTitle } from "../../records/titles";
import { Refusal } from "../../refusal";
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
    message: () => action.done(countOf(resource, keys.length)),
  });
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
    throw new Refusal(sentences(await blame(context, resource, error.record), error.text));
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
      throw new Refusal(msg("The list has changed. Check the records, and confirm again."));
  }
}

async function blame(context: Context, { model, label }: Resource, record: Row): Promise<Message> {
  const [key, title] = [keyOf(model, record), await loadTitle(context, model, record)];
  return /^\d+$/.test(key)
    ? msg("{label} {key}, “{title}”, stopped this.", { label: asLabel(label), key, title })
    : msg("{label} “{title}” stopped this.", { label: asLabel(label), title });
}
