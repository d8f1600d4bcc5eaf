import { randomUUID } from "node:crypto";
import { USER_MODEL } from "../access/administrators";
import { authorizeAdministrator } from "../access/rules";
import type { Context } from "../context";
import { removeAbandonedFiles } from "../files/stored-files";
import { forgetReceiptsOf } from "../forms/receipts";
import { groupBy } from "../group-by";
import { addEdits, EDIT_MODEL } from "../history/edits";
import { filesIn } from "../history/record-edits";
import { findEdits } from "../history/view-history";
import { named } from "../model/lookup";
import type { Row } from "../model/metadata";
import { table, transaction } from "../model/table";
import { claimTrash, type TrashChoice } from "./restore";
import { filesOf, type Trashed } from "./trash";

/** Removes a deleted record for good: from the trash, from the history, and its files. The log keeps only that it happened. */
export function erase(outer: Context, choice: TrashChoice): Promise<string> {
  authorizeAdministrator(outer);
  return transaction(outer.db, async (db) => {
    const context = { ...outer, db, change: randomUUID() };
    const items = await claimTrash(context, choice);
    for (const item of items) await eraseTraces(context, item);
    await addEdits(
      context,
      items.map(({ model, key }) => ({ action: "ERASED", model, key, title: "", values: {} })),
    );
    return "Erased for good, with its history.";
  });
}

async function eraseTraces(context: Context, item: Trashed): Promise<void> {
  const { admin, db } = context;
  const records = [...groupBy(item.content.records, ({ model }) => model)].map(([model, group]) => ({
    model,
    keys: group.map(({ key }) => key),
  }));
  // A customer who was created in an order's form is no part of the order, and keeps their history.
  const parents = Object.values(named(admin.schema.models, item.model)?.relations ?? {}).flatMap(
    ({ holdsKey, model }) => (holdsKey ? model : []),
  );
  const where = {
    OR: records.flatMap(({ model, keys }): Row[] => [
      { model, key: { in: keys } },
      { ownerModel: model, ownerKey: { in: keys }, model: { notIn: parents } },
    ]),
  };
  const files = (await findEdits(context, where)).flatMap((edit) => [
    ...filesIn(context, edit, 0),
    ...filesIn(context, edit, 1),
  ]);
  await table(db, EDIT_MODEL).deleteMany({ where });
  await forgetReceiptsOf(db, item.key);
  await removeAbandonedFiles(admin.schema, db, [...files, ...filesOf(context, item.content)]);

  if (item.model !== USER_MODEL) return;
  const own = item.content.orphans
    .filter(({ relation }) => relation === "edits")
    .flatMap(({ json }) => JSON.parse(json) as { id: number }[]);
  await table(db, EDIT_MODEL).updateMany({
    where: { id: { in: own.map(({ id }) => id) } },
    data: { userName: "An erased user" },
  });
}
