// A file that no record holds is its uploader's alone, with few exceptions.
import type { Context } from "../context";
import { daysFromNow, TRASH_DAYS } from "../days";
import { decodeKey } from "../model/keys";
import { modelOf, named } from "../model/lookup";
import type { Model, Relation, Row } from "../model/metadata";
import { EDIT_MODEL, FILE_MODEL, IMPORT_MODEL } from "../model/own-names";
import { table } from "../model/table";
import { relationReach } from "./fields";
import { keysMatching } from "./records";
import { hiddenNames, isSiteAdministrator, may, whereReadable } from "./rules";

/**
 * The same user, who may also read those of these files that they could bring back by reverting a change.
 * An administrator may also read the file of an import, and a plugin may lend others.
 */
export async function withUnattachedFiles(context: Context, references: Row[]): Promise<Context> {
  const model = modelOf(context.admin.schema, FILE_MODEL);
  const stored = await table(context.db, FILE_MODEL).findMany({
    where: { id: { in: references.map(({ id }) => id) }, uploaderId: { not: context.user.id } },
    select: { id: true },
  });
  if (stored.length === 0) return context;
  const readable = await keysMatching(context, model, stored, whereReadable(context, model));
  const ids = stored.map(({ id }) => String(id)).filter((id) => !readable.has(id));
  if (ids.length === 0) return context;

  const unattachedFiles = await findImported(context, ids);
  for (const relation of Object.values(model.relations))
    unattachedFiles.push(...(await findReplaced(context, relation, ids)));
  for (const plugin of context.admin.plugins)
    unattachedFiles.push(...((await plugin.lendFiles?.(context, ids)) ?? []));
  return { ...context, unattachedFiles: [...(context.unattachedFiles ?? []), ...unattachedFiles] };
}

async function findImported({ db, user }: Context, ids: string[]): Promise<string[]> {
  if (!isSiteAdministrator(user)) return [];
  const query = { where: { fileId: { in: ids } }, select: { fileId: true } };
  return (await table(db, IMPORT_MODEL).findMany(query)).map(({ fileId }) => String(fileId));
}

/** Those that a recent change took out of one file field, in a record whose history the user may read. */
async function findReplaced(
  context: Context,
  { model, opposite }: Relation,
  ids: string[],
): Promise<string[]> {
  const holder = modelOf(context.admin.schema, model);
  const [column] = holder.relations[opposite]?.from ?? [];
  const mayWrite = may(context, holder, "update") || may(context, holder, "create");
  if (!column || !mayWrite || hiddenNames(context, holder).has(opposite)) return [];
  const edits = await table(context.db, EDIT_MODEL).findMany({
    where: {
      model,
      action: { in: ["CHANGED", "DELETED"] },
      at: { gt: daysFromNow(-TRASH_DAYS) },
      OR: ids.map((id) => ({ values: { path: [column, "0"], equals: id } })),
    },
  });
  const found: string[] = [];
  for (const edit of edits) {
    const [old] = (edit.values as Record<string, string[]>)[column] ?? [];
    if (old && (await maySeeEdit(context, holder, edit))) found.push(old);
  }
  return found;
}

/** A record that has been deleted matches no rule, so it counts as a part of its owner. */
export async function maySeeEdit(context: Context, holder: Model, edit: Row): Promise<boolean> {
  if (await mayRead(context, holder, edit.key)) return true;
  const owner = named(context.admin.schema.models, String(edit.ownerModel));
  if (edit.action !== "DELETED" || !owner) return false;
  const seesAllParts = Object.values(owner.relations).some(
    (relation) => relation.model === holder.name && relationReach(context, owner, relation) === "all",
  );
  return seesAllParts && mayRead(context, owner, edit.ownerKey);
}

async function mayRead(context: Context, model: Model, key: unknown): Promise<boolean> {
  const row = decodeKey(model, String(key));
  return row !== null && (await keysMatching(context, model, [row], whereReadable(context, model))).size > 0;
}
