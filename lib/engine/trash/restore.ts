import { randomUUID } from "node:crypto";
import { keysMatching } from "../access/records";
import { whereAllowed } from "../access/rules";
import type { Context } from "../context";
import { TRASH_DAYS } from "../days";
import { draftOf, type ModelDraft } from "../drafts/draft";
import { columnsToBlame, databaseErrorOf, takenMessage } from "../drafts/refused-write";
import { groupBy } from "../group-by";
import { addEdits } from "../history/edits";
import { inSentence, listOf, msg, sentences } from "../i18n/translatable";
import { translate } from "../i18n/translate";
import { sqlNumberedRows, sqlOriginalValue } from "../model/json-rows";
import { decodeKey, whereAny } from "../model/keys";
import { modelOf, named, parentsFirst } from "../model/lookup";
import type { Model, Row } from "../model/metadata";
import { TRASH_MODEL } from "../model/own-names";
import { quote, runSql, sqlTable, table, transaction } from "../model/table";
import { isUuid } from "../model/uuid";
import { findBrokenRelation } from "../records/without-foreign-keys";
import { Forbidden, NotFound, Refusal } from "../refusal";
import { emptyLostReferences } from "./references";
import { relink } from "./relink";
import type { Snapshot } from "./snapshot";
import { titleInTrash, type Trashed, whereOwnTrash } from "./trash";

/** One entry of the trash, or all that one save deleted. */
export type TrashChoice = { id: number } | { change: string };

/** Takes entries out of the trash, for whoever comes first. */
export async function claimTrash(context: Context, choice: TrashChoice): Promise<Trashed[]> {
  const isValid =
    "id" in choice ? Number.isInteger(choice.id) && Math.abs(choice.id) < 2 ** 31 : isUuid(choice.change);
  const where = { ...whereOwnTrash(context), ...choice };
  const trash = table(context.db, TRASH_MODEL);
  const items = (isValid ? await trash.findMany({ where }) : []) as unknown as Trashed[];
  if (items.length > 0 && (await trash.deleteMany({ where })).count === items.length) return items;
  throw new NotFound(
    msg(
      "That is no longer in the trash. It has been restored or erased, or is more than {days, plural, one {# day} other {# days}} old.",
      { days: TRASH_DAYS },
    ),
  );
}

/** Brings records back with their ids and all that went with them, or none. Returns the message for the user. */
export function restore(outer: Context, choice: TrashChoice): Promise<string> {
  return transaction(outer.db, async (db) => {
    const context = { ...outer, db, change: randomUUID() };
    const items = await claimTrash(context, choice);
    const [first] = items;
    const count = items.length;
    const title = count === 1 && first ? titleInTrash(context, first) : undefined;
    const dropped = new Set<string>();
    try {
      await putBack(
        context,
        items.map(({ content }) => content),
        dropped,
      );
      await checkReach(context, items);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const refused =
        title === undefined
          ? msg("{count, plural, one {# record} other {# records}} cannot be restored.", { count })
          : msg("“{title}” cannot be restored.", { title });
      throw new Refusal(sentences(refused, error.text));
    }
    await addEdits(
      context,
      items.map(({ model, key, title }) => ({ action: "RESTORED", model, key, title, values: {} })),
    );
    await context.admin.afterWrite({ ...context, sendsNoMail: true }, await asCreated(context, items));
    const restored =
      title === undefined
        ? msg("{count, plural, one {# record} other {# records}} restored.", { count })
        : msg("“{title}” restored.", { title });
    const lost =
      dropped.size > 0 &&
      msg("What no longer exists was left out: {things}.", { things: listOf([...dropped]) });
    return translate(sentences(restored, lost), context.user);
  });
}

async function putBack(context: Context, snapshots: Snapshot[], dropped: Set<string>): Promise<void> {
  const { schema } = context.admin;
  const byModel = groupBy(
    snapshots.flatMap(({ records }) => records),
    ({ model }) => {
      const found = named(schema.models, model);
      if (!found) throw new Refusal(msg("The schema no longer has {model}.", { model }));
      return found;
    },
  );
  const restoring = (model: Model): string[] => byModel.get(model)?.map(({ json }) => json) ?? [];
  const inserted = new Map<Model, string[]>();
  for (const models of insertionOrder([...byModel.keys()])) {
    for (const model of models)
      inserted.set(model, await emptyLostReferences(context, model, restoring, dropped));
    await insertAgain(context, models, inserted).catch((error: unknown) =>
      Promise.reject(explain(context, models, error)),
    );
  }
  for (const [model, rows] of inserted) {
    const broken = await findBrokenRelation(context, model, rows);
    if (broken) throw parentIsGone(context, model, broken.from.slice(0, 1));
  }
  await relink(context, snapshots, dropped);
}

/** Each model after its parents. From the first that is part of a cycle, the rest go in together. */
function insertionOrder(models: Model[]): Model[][] {
  const ordered = parentsFirst(models);
  const cycle = ordered.findIndex(({ relations }, index) =>
    Object.values(relations).some(
      ({ holdsKey, model }) => holdsKey && ordered.slice(index + 1).some(({ name }) => name === model),
    ),
  );
  if (cycle < 0) return ordered.map((model) => [model]);
  return [...ordered.slice(0, cycle).map((model) => [model]), ordered.slice(cycle)];
}

/** In one statement, since PostgreSQL checks foreign keys only at its end. */
async function insertAgain({ db }: Context, models: Model[], rows: Map<Model, string[]>): Promise<void> {
  const inserts: string[] = [];
  for (const [index, model] of models.entries()) {
    // Only the columns that both the snapshot and the table have, so that one added since takes its default.
    const present = await runSql(
      db,
      `SELECT attname::text AS name FROM pg_attribute
       WHERE attrelid = $1::text::regclass AND attnum > 0 AND NOT attisdropped AND attgenerated = '' AND jsonb_exists($2::text::jsonb, attname)`,
      sqlTable(model),
      rows.get(model)?.[0],
    );
    const columns = present.map(({ name }) => quote(String(name))).join(", ");
    const values = present.map(({ name }) => sqlOriginalValue(model, "source", String(name))).join(", ");
    inserts.push(
      `inserted_${index} AS (INSERT INTO ${sqlTable(model)} (${columns}) OVERRIDING SYSTEM VALUE
         SELECT ${values} FROM ${sqlNumberedRows(model, "source", index + 1)})`,
    );
  }
  await runSql(
    db,
    `WITH ${inserts.join(", ")} SELECT 1`,
    ...models.map((model) => `[${rows.get(model)?.join()}]`),
  );
}

function explain(context: Context, models: Model[], error: unknown): Error {
  const { originalCode: code = "", originalMessage = "" } = databaseErrorOf(error);
  // Prisma names a constraint after its table.
  const model = models.find(({ table: name }) => originalMessage.includes(`"${name}_`)) ?? models[0];
  if (!model) return error as Error;
  const columns = columnsToBlame(model, originalMessage);
  if (code === "23505") {
    // Of a name that is unique within its parent, it is the name that is taken.
    const foreign = Object.values(model.relations).flatMap(({ holdsKey, from }) => (holdsKey ? from : []));
    const blamed = columns.findLast((name) => !foreign.includes(name)) ?? columns.at(-1);
    return new Refusal(takenMessage(context, model, blamed ? [blamed] : model.key));
  }
  if (code === "23503") return parentIsGone(context, model, columns);
  return /^2[23]/.test(code)
    ? new Refusal(msg("It no longer fits its table: {reason}.", { reason: originalMessage }))
    : (error as Error);
}

function parentIsGone({ admin }: Context, model: Model, columns: string[]): Refusal {
  const { label, labelOf } = admin.about(model);
  const [noun, fields] = [inSentence(label), listOf(columns.map((name) => inSentence(labelOf(name))))];
  return new Refusal(
    columns.length > 0
      ? msg("The {noun}’s {fields} has been deleted. Restore that first.", { noun, fields })
      : msg("The {noun}’s record that it refers to has been deleted. Restore that first.", { noun }),
  );
}

async function checkReach(context: Context, items: Trashed[]): Promise<void> {
  for (const [name, group] of groupBy(items, ({ model }) => model)) {
    const model = modelOf(context.admin.schema, name);
    const rules = [whereAllowed(context, model, "read"), whereAllowed(context, model, "delete")].filter(
      (rule) => rule !== null,
    );
    const rows = group.flatMap<Row>(({ key }) => decodeKey(model, key) ?? []);
    if (rules.length > 0 && (await keysMatching(context, model, rows, { AND: rules })).size < group.length) {
      throw new Forbidden(msg("It is no longer within your reach."));
    }
  }
}

/** To whoever was told of the delete, a restored record is a new one. */
async function asCreated({ admin, db }: Context, items: Trashed[]): Promise<ModelDraft[]> {
  const drafts: ModelDraft[] = [];
  for (const [name, group] of groupBy(items, ({ model }) => model)) {
    const model = modelOf(admin.schema, name);
    const keys = group.flatMap<Row>(({ key }) => decodeKey(model, key) ?? []);
    for (const values of await table(db, name).findMany({ where: whereAny(model.key, keys) }))
      drafts.push({ ...draftOf(model, null), model, values });
  }
  return drafts;
}
