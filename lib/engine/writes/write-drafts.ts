import type { Context } from "../context";
import { groupBy } from "../group-by";
import { keyOf, whereAny } from "../model/keys";
import { modelOf } from "../model/lookup";
import type { Model, Row } from "../model/metadata";
import { table, whereUnique } from "../model/table";
import { changedColumns, copyKey, type Draft, hasModel, type ModelDraft } from "./draft";
import { explainRefusal } from "./refused-write";
import { updateRecords } from "./update-records";

/**
 * The one path by which the engine changes the application's data. Call it inside a transaction.
 * Afterwards each draft's values are those stored.
 */
export async function writeDrafts(context: Context, allDrafts: Draft[]): Promise<void> {
  const drafts = [...new Set(allDrafts)].filter(hasModel);
  const included = new Set<Draft>(drafts);
  for (const draft of drafts) draft.parents = draft.parents.filter((parent) => included.has(parent.draft));

  // Deletes and updates come before creates, so that a unique value can move to a new record.
  const removed = drafts.filter((draft) => draft.removed && draft.stored);
  await inBatches(context, childrenFirst(removed), deleteRecords);

  const kept = drafts.filter((draft) => !draft.removed);
  for (const generation of generations(kept)) {
    for (const draft of generation) {
      for (const parent of draft.parents) copyKey(draft, parent.relation, parent.draft);
    }
    const changed = generation.filter((draft) => draft.stored && changedColumns(draft).length > 0);
    await inBatches(context, changed, updateRecords);
    await inBatches(
      context,
      generation.filter((draft) => !draft.stored),
      createRecords,
    );
  }
  await inBatches(context, kept, updatePeers);
}

type BatchWriter = (context: Context, model: Model, drafts: ModelDraft[]) => Promise<void>;

async function inBatches(context: Context, drafts: ModelDraft[], write: BatchWriter): Promise<void> {
  for (const [model, batch] of groupBy(drafts, (draft) => draft.model)) {
    try {
      await write(context, model, batch);
    } catch (error) {
      throw explainRefusal(context, error, batch) ?? error;
    }
  }
}

/** Parents before children. */
function generations(drafts: ModelDraft[]): ModelDraft[][] {
  const depthOf = ({ parents }: Draft): number =>
    Math.max(0, ...parents.map(({ draft }) => depthOf(draft) + 1));
  return [...groupBy(drafts, depthOf)].sort(([one], [other]) => one - other).map(([, group]) => group);
}

function childrenFirst(drafts: ModelDraft[]): ModelDraft[] {
  const models = [...new Set(drafts.map(({ model }) => model))];
  const depthOf = (model: Model, below: Model[]): number => {
    const referred = Object.values(model.relations).flatMap((relation) =>
      relation.holdsKey ? relation.model : [],
    );
    const parents = models.filter((other) => referred.includes(other.name) && !below.includes(other));
    return Math.max(0, ...parents.map((parent) => depthOf(parent, [...below, parent]) + 1));
  };
  const depths = new Map(models.map((model) => [model, depthOf(model, [model])]));
  return drafts.toSorted((one, other) => (depths.get(other.model) ?? 0) - (depths.get(one.model) ?? 0));
}

async function deleteRecords({ db }: Context, model: Model, drafts: ModelDraft[]): Promise<void> {
  const rows = drafts.flatMap<Row>(({ stored }) => stored ?? []);
  await table(db, model.name).deleteMany({ where: whereAny(model.key, rows) });
}

async function createRecords({ db }: Context, model: Model, drafts: ModelDraft[]): Promise<void> {
  const data = drafts.map(({ values }) => {
    // Prisma takes a missing value, not null, as "no JSON" and as "use the default".
    const given = Object.values(model.columns).filter(
      (column) => values[column.name] != null || (!column.required && column.default !== undefined),
    );
    return Object.fromEntries(given.map(({ name }) => [name, values[name]]));
  });
  // PostgreSQL returns inserted rows in the order given.
  const created = await table(db, model.name).createManyAndReturn({ data });
  drafts.forEach((draft, index) => Object.assign(draft.values, created[index]));
}

/** Adds and removes the many-to-many links that differ from those loaded. */
async function updatePeers({ admin, db }: Context, model: Model, drafts: ModelDraft[]): Promise<void> {
  for (const relation of Object.values(model.relations).filter(({ from }) => from.length === 0)) {
    const peer = modelOf(admin.schema, relation.model);
    const missingFrom = (rows: Row[], others: Row[]): Row[] => {
      const keys = new Set(others.map((row) => keyOf(peer, row)));
      return rows.filter((row) => !keys.has(keyOf(peer, row))).map((row) => whereUnique(peer, row));
    };
    for (const { stored, values } of drafts) {
      const before = (stored?.[relation.name] ?? []) as Row[];
      const after = (values[relation.name] ?? before) as Row[];
      const [connect, disconnect] = [missingFrom(after, before), missingFrom(before, after)];
      if (connect.length + disconnect.length === 0) continue;
      await table(db, model.name).update({
        where: whereUnique(model, values),
        data: { [relation.name]: { connect, disconnect } },
      });
    }
  }
}
