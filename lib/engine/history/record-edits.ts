import type { Actor, Context } from "../context";
import { daysFromNow, TRASH_DAYS } from "../days";
import { changedColumns, changedPeers, type Draft, type ModelDraft } from "../drafts/draft";
import { keepFiles } from "../files/stored-files";
import { withoutLanguage } from "../i18n/translate";
import { toColumnText } from "../model/exact-text";
import { mapKeyColumns, keyOf } from "../model/keys";
import { columnOf, modelOf } from "../model/lookup";
import type { Model, Row } from "../model/metadata";
import { FILE_MODEL } from "../model/own-names";
import { partsOf } from "../model/paths";
import { isOwn, titleOf } from "../records/titles";
import { addEdits, type Edit, type NewEdit } from "./edits";

/** Adds what was just written to the history, in the same transaction. */
export async function recordEdits(
  context: Context & { change: string },
  drafts: ModelDraft[],
): Promise<void> {
  const edits = drafts.map((draft): NewEdit => {
    const { model, stored, removed } = draft;
    const row = removed && stored ? stored : draft.values;
    const action = removed ? "DELETED" : stored ? "CHANGED" : "CREATED";
    return {
      action,
      model: model.name,
      key: keyOf(model, row),
      title: ownTitle(context, draft, row),
      ...ownerOf(context, draft, row),
      values: valuesOf(context, draft),
      scope: scopeOfDraft(context, draft),
    };
  });
  await addEdits(context, edits);
  // A file that was replaced can still be brought back by a revert.
  const released = edits.flatMap((edit) => filesIn(context, edit, 0));
  await keepFiles(context.db, released, daysFromNow(TRASH_DAYS));
}

/** The user's scope. For one who works in all, it is that of the record or of its owner, whose members should see the change. */
export function scopeOfDraft({ admin, user }: Actor, draft: Draft): string | undefined {
  const { model, values, owner } = draft;
  const own = user.scope ?? (model ? admin.scopes?.scopeOf(model, values) : undefined);
  return own ?? (owner && scopeOfDraft({ admin, user }, owner));
}

/** From the record's own columns, which takes no query. It is stored, so it is in English. */
export function ownTitle(
  { admin, user }: Actor,
  { model, transformed = [] }: Pick<ModelDraft, "model" | "transformed">,
  row: Row,
): string {
  const about = admin.about(model);
  const title = about.title.filter(
    (path) => isOwn(path) && !partsOf(path).some(({ name }) => transformed.includes(name)),
  );
  return titleOf({ model, label: about.label, title }, row, withoutLanguage(user));
}

/** The record whose form it was saved in, or else the one that it would be deleted with. */
export function ownerOf(
  { admin }: Actor,
  { model, owner }: ModelDraft,
  row: Row,
): Pick<Edit, "ownerModel" | "ownerKey"> {
  if (owner?.model && mapKeyColumns(owner.values, owner.model.key))
    return { ownerModel: owner.model.name, ownerKey: keyOf(owner.model, owner.values) };
  for (const { holdsKey, onDelete, model: name, from, to } of Object.values(model.relations)) {
    const parent = modelOf(admin.schema, name);
    const key =
      holdsKey && onDelete === "Cascade" && to.join() === parent.key.join() && mapKeyColumns(row, from, to);
    if (key) return { ownerModel: name, ownerKey: keyOf(parent, key) };
  }
  return {};
}

function valuesOf(context: Context, draft: ModelDraft): Edit["values"] {
  const { model, stored, removed, transformed = [] } = draft;
  const { fields } = context.admin.about(model);
  const changed = removed ? [] : changedColumns(draft);
  const names = removed
    ? Object.keys(model.columns).filter((name) => stored?.[name] != null)
    : withWholeKeys(
        model,
        changed,
        changed.flatMap((name) => fields[name]?.kind?.needs ?? []),
      );
  const columns = names.map((name) => {
    const isKept =
      !fields[name]?.secret && model.columns[name]?.type !== "Bytes" && !transformed.includes(name);
    return [
      name,
      isKept ? [textIn(model, stored, name), textIn(model, removed ? null : draft.values, name)] : null,
    ];
  });
  const peers = (removed ? [] : changedPeers(context, draft)).map(({ relation, peer }) => {
    const keys = (row: Row | null): string[] =>
      ((row?.[relation.name] ?? []) as Row[]).map((each) => keyOf(peer, each));
    return [relation.name, [keys(stored), keys(draft.values)]];
  });
  return Object.fromEntries([...columns, ...peers]) as Edit["values"];
}

/** A part of a foreign key would not say which record was referred to, nor an amount what currency it was in. */
function withWholeKeys({ relations }: Model, names: string[], needed: string[]): string[] {
  const keys = Object.values(relations).filter(
    ({ holdsKey, from }) => holdsKey && from.some((name) => names.includes(name)),
  );
  return [...new Set([...names, ...needed, ...keys.flatMap(({ from }) => from)])];
}

function textIn(model: Model, row: Row | null, name: string): string | null {
  return row?.[name] == null ? null : toColumnText(columnOf(model, name), row[name]);
}

/** The ids of the files among an edit's old (0) or new (1) values. */
export function filesIn(
  { admin }: Actor,
  { model, values }: Pick<Edit, "model" | "values">,
  side: 0 | 1,
): string[] {
  const relations = Object.values(admin.schema.models[model]?.relations ?? {});
  return relations
    .filter(({ model: target }) => target === FILE_MODEL)
    .flatMap(({ from: [column = ""] }) => values[column]?.[side] ?? []);
}
