import type { Context } from "../context";
import type { Model } from "../model/metadata";
import { table, whereUnique } from "../model/table";
import { changedColumns, type ModelDraft } from "./draft";

/** Writes the columns that changed, and no others. */
export async function updateRecords({ db }: Context, model: Model, drafts: ModelDraft[]): Promise<void> {
  for (const draft of drafts) {
    const data = Object.fromEntries(changedColumns(draft).map((name) => [name, draft.values[name]]));
    const where = whereUnique(model, draft.stored ?? {});
    Object.assign(draft.values, await table(db, model.name).update({ where, data }));
  }
}
