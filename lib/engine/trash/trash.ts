import { ADMINISTRATOR, may } from "../access/rules";
import { whereInScope } from "../access/in-scope";
import type { RecordName } from "../catalog";
import type { Actor, Context } from "../context";
import { daysFromNow, TRASH_DAYS } from "../days";
import type { ModelDraft } from "../drafts/draft";
import { formatDate } from "../fields/date-formats";
import { keepFiles } from "../files/stored-files";
import { nameOfUser } from "../history/edits";
import { ownTitle, scopeOfDraft } from "../history/record-edits";
import { msg } from "../i18n/translatable";
import { translate } from "../i18n/translate";
import { decodeKey, keyOf } from "../model/keys";
import { columnOf, modelOf, named, parentsFirst } from "../model/lookup";
import type { Model, Row } from "../model/metadata";
import { FILE_MODEL, TRASH_MODEL } from "../model/own-names";
import { runSql, sqlInsertRows, table } from "../model/table";
import { containing } from "../model/text-match";
import type { Transaction } from "../model/types";
import { isHiddenTitle, isOwn, titleOf } from "../records/titles";
import { dropLinks } from "../records/without-foreign-keys";
import { Forbidden } from "../refusal";
import { loadDeleteRules } from "./delete-rules";
import { createSnapshotter, type Snapshot } from "./snapshot";

const ON_A_PAGE = 50;

export interface Trashed {
  id: number;
  change: string;
  at: Date;
  userId: number;
  userName: string;
  model: string;
  key: string;
  title: string;
  content: Snapshot;
  scope: string | null;
}

/** The entries that would bring this record back, itself or as a part of another. */
export function whereHolding({ model, key }: RecordName): Row {
  return {
    at: { gte: daysFromNow(-TRASH_DAYS) },
    content: { path: ["records"], array_contains: [{ model, key }] },
  };
}

/** Copies what these deletes will remove to the trash. It skips a record that has no resource and no dependants. Returns the records that it has copied. */
export async function moveToTrash(
  context: Context & { change: string },
  drafts: ModelDraft[],
): Promise<RecordName[]> {
  const { admin, db, user, change } = context;
  if (drafts.length === 0) return [];
  const copied: RecordName[][] = [];
  const rules = await loadDeleteRules(db, admin.schema);
  const takeSnapshots = createSnapshotter(
    { ...context, rules },
    drafts.filter(({ model }) => !admin.about(model).softDelete),
  );
  for (const model of parentsFirst([...new Set(drafts.map((draft) => draft.model))])) {
    const isReferredTo = rules.dependantsOf(model).length + rules.unknownKeysTo(model).length > 0;
    const markedIn = admin.about(model).softDelete?.name;
    if (!admin.resourceOf(model) && !isReferredTo && !markedIn) continue;
    const own = drafts.filter((draft) => draft.model === model);
    const snapshots = markedIn
      ? own.map((draft) => snapshotOfMark(draft, markedIn))
      : await takeSnapshots(model, own);
    const data = own.flatMap((draft, index) => {
      const row = draft.stored ?? {};
      const content = snapshots[index];
      const record = { model: model.name, key: keyOf(model, row), title: ownTitle(context, draft, row) };
      return content
        ? {
            ...record,
            content,
            change,
            at: new Date(),
            userId: user.id,
            userName: user.name,
            scope: scopeOfDraft(context, draft),
          }
        : [];
    });
    // Prisma would walk and copy every record of a large snapshot before sending it.
    const trash = modelOf(admin.schema, TRASH_MODEL);
    const columns = Object.keys(trash.columns).filter((name) => name !== "id");
    await runSql(db, sqlInsertRows(trash, columns), JSON.stringify(data));
    const links = data.flatMap(({ content }) => content.links);
    await dropLinks(context, links);
    const files = data.flatMap(({ content }) => filesOf(context, content));
    await keepFiles(db, files, daysFromNow(TRASH_DAYS + 1));
    copied.push(data.flatMap(({ content }) => content.records));
  }
  return copied.flat();
}

function snapshotOfMark({ model, stored }: ModelDraft, markedIn: string): Snapshot {
  const record = { model: model.name, key: keyOf(model, stored ?? {}), json: "{}" };
  return { records: [record], links: [], orphans: [], markedIn };
}

export function filesOf({ admin }: Actor, { records }: Snapshot): string[] {
  return records.flatMap(({ model: name, json }) => {
    const model = named(admin.schema.models, name);
    const relations = Object.values(model?.relations ?? {}).filter(
      (relation) => relation.model === FILE_MODEL,
    );
    return relations.flatMap(
      ({ from: [column = ""] }) =>
        (model && ((JSON.parse(json) as Row)[columnOf(model, column).databaseName] as string | null)) ?? [],
    );
  });
}

export function mayUseTrash(actor: Actor): boolean {
  return [...actor.admin.resources.values()].some(({ model }) => may(actor, model, "delete"));
}

/** An administrator sees all of their scope's trash. Others see what they deleted, and may still delete. */
export function whereOwnTrash(actor: Actor): Row {
  if (!mayUseTrash(actor))
    throw new Forbidden(msg("Your role does not let you delete, so you have no trash."));
  const unexpired = { at: { gte: daysFromNow(-TRASH_DAYS) }, ...whereInScope(actor) };
  if (actor.user.role === ADMINISTRATOR) return unexpired;
  const models = Object.values(actor.admin.schema.models).filter((model) => may(actor, model, "delete"));
  return { ...unexpired, userId: actor.user.id, model: { in: models.map(({ name }) => name) } };
}

function isTitleHidden(actor: Actor, model: Model): boolean {
  const path = actor.admin.about(model).title.find(isOwn);
  return path !== undefined && isHiddenTitle(actor, path);
}

/** The label and the key stand in for a title that the user may not see. */
export function titleInTrash(actor: Actor, { model: name, key, title }: Trashed): string {
  const model = named(actor.admin.schema.models, name);
  if (!model || !isTitleHidden(actor, model)) return title;
  return titleOf({ ...actor.admin.about(model), title: [] }, decodeKey(model, key) ?? {}, actor.user);
}

export interface TrashView {
  items: { id: number; label: string; title: string; user: string; time: string; mayErase: boolean }[];
  earlier: number | null;
}

export async function viewTrash(context: Context, search: string, before?: number): Promise<TrashView> {
  const { admin, db, user } = context;
  const title = containing(search.replaceAll("\0", ""), "fold");
  const unsearchable = Object.values(admin.schema.models).filter((model) => isTitleHidden(context, model));
  const matching = search ? { title, model: { notIn: unsearchable.map(({ name }) => name) } } : {};
  const found = (await table(db, TRASH_MODEL).findMany({
    where: { AND: [whereOwnTrash(context), matching], ...(before && { id: { lt: before } }) },
    select: { id: true, model: true, key: true, title: true, userName: true, at: true },
    orderBy: [{ id: "desc" }],
    take: ON_A_PAGE + 1,
  })) as unknown as Trashed[];
  const items = found.slice(0, ON_A_PAGE).map((item) => {
    const model = named(admin.schema.models, item.model);
    return {
      id: item.id,
      label: model ? translate(admin.about(model).label, user) : item.model,
      title: titleInTrash(context, item),
      user: nameOfUser(item.userName, user),
      time: formatDate(item.at, "moment", user),
      mayErase: user.role === ADMINISTRATOR && !(model && admin.about(model).softDelete),
    };
  });
  return { items, earlier: found.length > items.length ? (items.at(-1)?.id ?? null) : null };
}

export async function emptyOldTrash(db: Transaction): Promise<void> {
  await table(db, TRASH_MODEL).deleteMany({ where: { at: { lt: daysFromNow(-TRASH_DAYS) } } });
}
