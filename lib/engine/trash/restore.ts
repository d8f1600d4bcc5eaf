// Restoring does not go through `writeDrafts`. A draft holds Prisma values, which lose microseconds and the columns
// that Prisma ignores, and needs the right to create. A restore undoes a delete: it puts back the exact rows, and needs
// the right to delete. So this file checks access, records history and calls `afterWrite` itself, in one transaction.
// Form rules and hooks do not run.
import { keysMatching } from "../access/records";
import { whereAllowed } from "../access/rules";
import type { Context } from "../context";
import { draftOf, type ModelDraft } from "../drafts/draft";
import { groupBy } from "../group-by";
import { addEdits, type NewEdit } from "../history/edits";
import { inOperation } from "../history/in-operation";
import { ownerOf } from "../history/record-edits";
import { inSentence, listOf, msg, sentences } from "../i18n/translatable";
import { translate } from "../i18n/translate";
import { decodeKey, keyOf, whereAny } from "../model/keys";
import { modelOf } from "../model/lookup";
import type { Row } from "../model/metadata";
import { table } from "../model/table";
import { findCycles } from "../records/tree";
import { Forbidden, Refusal } from "../refusal";
import { claimTrash, type TrashChoice } from "./claim-trash";
import { putBack } from "./put-back";
import { titleInTrash, type Trashed } from "./trash";
import { unmark } from "./unmark";

/** Restores records with their ids and all that was deleted with them, or nothing. Returns the message for the user. */
export function restore(outer: Context, choice: TrashChoice): Promise<string> {
  return inOperation({ ...outer, isQuiet: true }, { kind: "restore" }, async (context) => {
    const items = await claimTrash(context, choice);
    try {
      return successMessage(context, items, await restoreItems(context, items));
    } catch (error) {
      throw error instanceof Refusal ? cannotRestore(context, items, error) : error;
    }
  });
}

/** For entries that have been taken out of the trash. Returns, in words, what no longer exists and was left out. */
export async function restoreItems(
  context: Context & { change: string },
  items: Trashed[],
): Promise<string[]> {
  const { plugins } = context.admin;
  for (const plugin of plugins) await plugin.beforeRestore?.(context, items);
  const removed = items.map(({ content }) => content).filter(({ markedIn }) => !markedIn);
  const dropped = await putBack(context, removed);
  await unmark(
    context,
    items.filter(({ content }) => content.markedIn),
  );
  await checkAccess(context, items);
  const drafts = await loadAsCreated(context, items);
  await refuseCycles(context, drafts);
  await addEdits(context, historyEntries(context, items, drafts));
  const restored = items.flatMap(({ content }) => content.records);
  for (const plugin of plugins) await plugin.afterWrite?.(context, drafts, restored);
  return dropped;
}

/** The user must be allowed to read and delete each record. A rule's `where` can be tested only once the row exists. */
async function checkAccess(context: Context, items: Trashed[]): Promise<void> {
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

/** Plugins were told of the delete, so to them a restored record is a new one. */
async function loadAsCreated({ admin, db }: Context, items: Trashed[]): Promise<ModelDraft[]> {
  const drafts: ModelDraft[] = [];
  for (const [name, group] of groupBy(items, ({ model }) => model)) {
    const model = modelOf(admin.schema, name);
    const keys = group.flatMap<Row>(({ key }) => decodeKey(model, key) ?? []);
    for (const values of await table(db, name).findMany({ where: whereAny(model.key, keys) }))
      drafts.push({ ...draftOf(model, null), model, values });
  }
  return drafts;
}

/** A restored node gets its children back. If its parent has since moved below one of them, that makes a cycle. */
async function refuseCycles(context: Context, drafts: ModelDraft[]): Promise<void> {
  for (const [model, group] of groupBy(drafts, (draft) => draft.model)) {
    const about = context.admin.about(model);
    if (!about.tree) continue;
    // `findCycles` checks only records that move, so each is given as moving from the root to its parent.
    const noParent = Object.fromEntries(about.tree.from.map((column) => [column, null]));
    const moves = group.map((draft) => ({ ...draft, stored: { ...draft.values, ...noParent } }));
    if ((await findCycles(context, about, about.tree, moves)).length === 0) continue;
    throw new Refusal(
      msg("This {noun} cannot go inside itself, or inside one that is below it.", {
        noun: inSentence(about.label),
      }),
    );
  }
}

/** Each entry names the record's owner, so that the owner's history shows the restore as well as the delete. */
function historyEntries(context: Context, items: Trashed[], drafts: ModelDraft[]): NewEdit[] {
  const owners = new Map(
    drafts.map((draft) => [
      `${draft.model.name} ${keyOf(draft.model, draft.values)}`,
      ownerOf(context, draft, draft.values),
    ]),
  );
  return items.map(({ model, key, title, scope }) => ({
    action: "RESTORED",
    model,
    key,
    title,
    scope,
    ...owners.get(`${model} ${key}`),
    values: {},
  }));
}

function successMessage(context: Context, items: Trashed[], dropped: string[]): string {
  const title = titleIfSingle(context, items);
  const restored =
    title === undefined
      ? msg("{count, plural, one {# record} other {# records}} restored.", { count: items.length })
      : msg("“{title}” restored.", { title });
  const lost =
    dropped.length > 0 && msg("What no longer exists was left out: {things}.", { things: listOf(dropped) });
  return translate(sentences(restored, lost), context.user);
}

function cannotRestore(context: Context, items: Trashed[], reason: Refusal): Refusal {
  const title = titleIfSingle(context, items);
  const refused =
    title === undefined
      ? msg("{count, plural, one {# record} other {# records}} cannot be restored.", { count: items.length })
      : msg("“{title}” cannot be restored.", { title });
  return new Refusal(sentences(refused, reason.text));
}

function titleIfSingle(context: Context, [first, second]: Trashed[]): string | undefined {
  return first && !second ? titleInTrash(context, first) : undefined;
}
