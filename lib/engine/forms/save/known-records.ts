// A visitor must not learn that a unique value is taken, nor change the record that has it. So a new record with
// such a value becomes the stored one, as it is, and the rest of the form is attached to that.
import type { Context } from "../../context";
import { type Draft, hasModel, type ModelDraft } from "../../drafts/draft";
import { mapKeyColumns } from "../../model/keys";
import type { Row } from "../../model/metadata";
import { lockName, table } from "../../model/table";
import { uniqueText } from "../../writes/find-duplicates";

/** Returns a function that undoes it, so that a page with errors shows only what was typed. */
export async function substituteKnownRecords(context: Context, drafts: Draft[]): Promise<() => void> {
  const typed = new Map<Draft, Draft>();
  for (const draft of new Set(drafts.filter(hasModel))) {
    const known = draft.stored ? undefined : await findKnown(context, draft);
    if (!known) continue;
    typed.set(draft, { ...draft, values: { ...draft.values } });
    // Hooks already hold this very object.
    for (const name of Object.keys(draft.model.relations)) Reflect.deleteProperty(draft.values, name);
    Object.assign(draft.values, known);
    Object.assign(draft, { stored: known, parents: [] });
  }
  return () => typed.forEach((before, draft) => Object.assign(draft, before));
}

async function findKnown({ db }: Context, { model, values }: ModelDraft): Promise<Row | undefined> {
  for (const unique of model.uniques) {
    const where = mapKeyColumns(values, unique);
    if (!where) continue;
    // Two visitors with one new value would otherwise both try to create it.
    await lockName(db, model.name + uniqueText(model, unique, where));
    const [known] = await table(db, model.name).findMany({ where });
    if (known) return known;
  }
  return undefined;
}
