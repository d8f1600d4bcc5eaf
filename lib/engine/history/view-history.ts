import { isFieldHidden, relationReach } from "../access/fields";
import { keysMatching, mayOnRecord } from "../access/records";
import {
  authorize,
  authorizeScopeAdministrator,
  hiddenNames,
  may,
  whereAllowed,
  withDeleted,
} from "../access/rules";
import { whereInScope } from "../access/in-scope";
import type { ModelConfig } from "../catalog";
import type { Context } from "../context";
import { draftOf } from "../drafts/draft";
import { formatDate } from "../fields/date-formats";
import { type Field, forRecord, loadField } from "../fields/field";
import { displayValue, type Tone } from "../fields/kind";
import { groupBy } from "../group-by";
import { asLabel, msg, type Translatable } from "../i18n/translatable";
import { translate } from "../i18n/translate";
import { decodeKey, encodeKey, keyOf } from "../model/keys";
import { modelOf, named } from "../model/lookup";
import type { Model, Row } from "../model/metadata";
import { EDIT_MODEL, SESSION_MODEL } from "../model/own-names";
import { table } from "../model/table";
import { choicesFor } from "../records/choices";
import { findRecord, isLive } from "../records/find-records";
import { isHiddenTitle, isOwn, loadTitle, recordPath } from "../records/titles";
import { NotFound } from "../refusal";
import { shorten } from "../wording";
import { detailsOfEvent, SIGN_IN_ACTIONS, textOfEvent } from "./account-events";
import { ACTION_LABELS } from "./action-labels";
import { authorOf, type Edit, whereAbout, whereNotOfOtherScope } from "./edits";
import { type FieldEdit, fieldsOfEdit } from "./fields-of-edit";

/** Both texts are absent for a secret. */
export interface FieldChange {
  label: string;
  old?: string;
  now?: string;
  /** The colours of both, for a field that has badges. */
  tones?: (Tone | undefined)[];
}

export interface ChangeView {
  id: string;
  user: string;
  time: string;
  instant?: number;
  mayRevert: boolean;
  edits: {
    action: Edit["action"];
    /** As in "Address “Home”". */
    what: string;
    fields: FieldChange[];
  }[];
}

export interface HistoryView {
  key: string;
  title: string;
  changes: ChangeView[];
  /** Asks for the changes before these, if there are any. */
  earlier: number | null;
}

const EDITS_ON_A_PAGE = 200;

export async function viewHistory(
  context: Context,
  { model }: ModelConfig,
  key: string,
  before?: number,
): Promise<HistoryView> {
  authorize(context, model, "read");
  const row = await findRecord(context, model, key);
  const own = keyOf(model, row);
  const where = {
    ...whereAbout(context, model.name, own),
    action: { notIn: SIGN_IN_ACTIONS },
    ...(before && { id: { lt: before } }),
  };
  const found = await findEdits(context, where, EDITS_ON_A_PAGE + 1);
  const edits = found.slice(0, EDITS_ON_A_PAGE);
  const mayRevert = mayOnRecord(context, draftOf(model, row), "update");
  return {
    key: own,
    title: await loadTitle(context, model, row),
    changes: await describeChanges(
      context,
      await withinReach(context, model, edits),
      mayRevert ? model : null,
    ),
    earlier: found.length > edits.length ? (edits.at(-1)?.id ?? null) : null,
  };
}

/** The latest changes of these fields of a record that the user may read, oldest first. */
export async function viewFieldChanges(
  context: Context,
  model: Model,
  row: Row,
  names: string[],
): Promise<{ key: string; at: Date; author: string; time: string; changes: FieldChange[] }[]> {
  if (names.length === 0) return [];
  const edits = await findEdits(
    context,
    { model: model.name, key: keyOf(model, row), action: "CHANGED", ...whereNotOfOtherScope(context.user) },
    EDITS_ON_A_PAGE,
  );
  const described = edits.toReversed().flatMap((edit) => {
    const fields = fieldsOfEdit(context, model, edit).filter(
      (each) => names.includes(each.field.name) && isWorthShowing(context, model, edit, each),
    );
    return fields.length > 0 ? { edit, fields } : [];
  });
  const inWords = await loadEditFormatter(context, described);
  return described.map(({ edit, fields }) => ({
    key: `edit-${edit.id}`,
    at: edit.at,
    author: authorOf(edit, context.user),
    time: formatDate(edit.at, "moment", context.user),
    instant: edit.at.getTime(),
    changes: fields.map(inWords),
  }));
}

/** The save that one entry of the log belongs to, as far as it concerns the same record. */
export async function viewLogEntry(
  context: Context,
  id: string,
): Promise<{ title: string; change: ChangeView; historyHref?: string; mayErase: boolean }> {
  authorizeScopeAdministrator(context);
  const { schema, resourceOf } = context.admin;
  const key = decodeKey(modelOf(schema, EDIT_MODEL), id);
  const [entry] = key ? await findEdits(context, { ...key, ...whereInScope(context) }, 1) : [];
  if (!entry) throw new NotFound(msg("There is no such entry in the log."));
  const hasPages = (name: string): (ModelConfig & { path: string }) | undefined =>
    schema.models[name] && resourceOf(schema.models[name]);
  const hasOwnPage = hasPages(entry.model) !== undefined;
  const model = hasOwnPage ? entry.model : (entry.ownerModel ?? entry.model);
  const record = hasOwnPage ? entry.key : (entry.ownerKey ?? entry.key);
  const [change] = await describeChanges(
    context,
    await findEdits(
      context,
      { change: entry.change, ...whereAbout(context, model, record) },
      EDITS_ON_A_PAGE,
    ),
    null,
  );
  if (!change) throw new NotFound(msg("That entry is about a model that no longer exists."));
  const path = hasPages(model)?.path;
  const isGone = ["DELETED", "ERASED", "MERGED"].includes(entry.action) && model === entry.model;
  return {
    title:
      entry.title ||
      translate(
        entry.model === SESSION_MODEL ? ACTION_LABELS[entry.action] : msg("An erased record"),
        context.user,
      ),
    change,
    mayErase: entry.action === "DELETED" && !(await isLive(context, entry)),
    historyHref: path && !isGone ? `${recordPath(path, record)}/history` : undefined,
  };
}

export async function findEdits({ db }: Context, where: Row, take?: number): Promise<Edit[]> {
  return (await table(db, EDIT_MODEL).findMany({
    where,
    orderBy: [{ id: "desc" }],
    take,
  })) as unknown as Edit[];
}

/** The edits of the owner itself, and of those of its parts that the user may read. */
export async function withinReach(context: Context, owner: Model, edits: Edit[]): Promise<Edit[]> {
  const allowed = new Set<Edit>();
  for (const [name, group] of groupBy(edits, (edit) => edit.model)) {
    const model = named(context.admin.schema.models, name);
    if (!model || !may(context, model, "read")) continue;
    const reaches = Object.values(owner.relations).flatMap((relation) =>
      relation.model === name && model !== owner ? relationReach(context, owner, relation) : [],
    );
    if (reaches.includes("none")) continue;
    const rule = whereAllowed(withDeleted(context), model, "read");
    const rows = group.flatMap<Row>(({ key }) => decodeKey(model, key) ?? []);
    const keys = rule && (await keysMatching(context, model, rows, rule));
    // A part that has been removed matches no rule, so it shows only where every such part would.
    const isShown = (edit: Edit): boolean =>
      !keys || keys.has(edit.key) || (edit.action === "DELETED" && reaches.includes("all"));
    for (const edit of group.filter(isShown)) allowed.add(edit);
  }
  return edits.filter((edit) => allowed.has(edit));
}

/** What the user may see of an edit. */
export function shownFields(context: Context, model: Model, edit: Edit): FieldEdit[] {
  return fieldsOfEdit(context, model, edit)
    .filter((each) => isWorthShowing(context, model, edit, each))
    .flatMap<FieldEdit>(
      (each) => (each.records && each.field.kind.split?.(each.field, each.records)) ?? each,
    );
}

async function describeChanges(
  context: Context,
  edits: Edit[],
  revertible: Model | null,
): Promise<ChangeView[]> {
  const described = edits.flatMap((edit) => {
    const model = named(context.admin.schema.models, edit.model);
    if (!model) return [];
    if (model.name === SESSION_MODEL) return { edit, model, fields: [] };
    const fields = shownFields(context, model, edit);
    return edit.action === "CHANGED" && fields.length === 0 ? [] : { edit, model, fields };
  });
  const inWords = await loadEditFormatter(context, described);
  return [...groupBy(described, ({ edit }) => edit.change)].map(([id, group]) => ({
    id,
    user: group[0] ? authorOf(group[0].edit, context.user) : "",
    time: group[0] ? formatDate(group[0].edit.at, "moment", context.user) : "",
    instant: group[0]?.edit.at.getTime(),
    mayRevert:
      revertible !== null &&
      group.every(({ edit, model }) =>
        model === revertible ? edit.action === "CHANGED" : model.name !== SESSION_MODEL,
      ),
    edits: group.toReversed().map(({ edit: { action, values, ...edit }, model, fields }) =>
      model.name === SESSION_MODEL
        ? { action, what: textOfEvent(values, context.user), fields: detailsOfEvent(values, context.user) }
        : {
            action,
            what: translate(nameOf(context, model, edit), context.user),
            fields: fields.map(inWords),
          },
    ),
  }));
}

export function isWorthShowing(
  context: Context,
  model: Model,
  edit: Edit,
  { field, values }: FieldEdit,
): boolean {
  if (!values) return !hiddenNames(context, model).has(field.name);
  if (isFieldHidden(context, model, field)) return false;
  const isBookkeeping = field.columns.some(
    (name) => model.columns[name]?.updatedAt ?? (model.key.includes(name) && model.columns[name]?.generated),
  );
  // Hide a part's foreign key to its owner: the history is already that owner's.
  const isLinkToOwner =
    edit.action !== "CHANGED" &&
    field.target?.model.name === edit.ownerModel &&
    !context.admin.resourceOf(model);
  return !isBookkeeping && !isLinkToOwner;
}

export function nameOf(context: Context, model: Model, { title }: Pick<Edit, "title">): Translatable {
  const about = context.admin.about(model);
  const path = about.title.find(isOwn);
  const isNamed =
    title !== "" && path && path.column.native?.name !== "Text" && !isHiddenTitle(context, path);
  return isNamed
    ? msg("{label} “{title}”", { label: asLabel(about.label), title: shorten(title, 80) })
    : about.label;
}

/** Looks up the names of the records that the values refer to, with one query for each model. `gone` has others, by "model key". */
export async function loadEditFormatter(
  context: Context,
  described: { edit: Edit; fields: FieldEdit[] }[],
  gone?: Map<string, string>,
): Promise<(edit: FieldEdit) => FieldChange> {
  const edits = described.flatMap(({ fields }) => fields);
  const loaded = new Map<string, Field>();
  for (const { edit, fields } of described) {
    for (const each of fields.filter(({ field }) => field.kind.load)) {
      const id = `${edit.model} ${each.field.columns.join()} ${each.field.name}`;
      loaded.set(id, (each.field = loaded.get(id) ?? (await loadField(context, each.field))));
    }
  }
  const names = new Map<string, string>();
  const idOf = ({ target }: Field): string => `${target?.model.name} ${target?.columns.join()}`;
  for (const [id, group] of groupBy(edits, ({ field }) => idOf(field))) {
    const target = group[0]?.field.target;
    if (!target) continue;
    const references = group.flatMap(({ values = [] }) => values.flat().filter(Boolean) as Row[]);
    for (const { value, label } of await choicesFor(
      withDeleted(context),
      { ...target, choice: undefined },
      references,
    ))
      names.set(`${id} ${value}`, label);
  }
  const inWords = (field: Field, value: unknown, record: Row): string => {
    const { target } = field;
    if (!target) return displayValue(forRecord(field, record).kind, value, context.user);
    const references = [value ?? []].flat() as Row[];
    return references
      .map(
        (row) =>
          names.get(`${idOf(field)} ${encodeKey(target.columns, row)}`) ??
          gone?.get(`${target.model.name} ${encodeKey(target.columns, row)}`) ??
          translate(msg("(no longer available)"), context.user),
      )
      .join(", ");
  };
  return ({ field, values, records: [before, after] = [{}, {}] }) => ({
    label: translate(field.label, context.user),
    ...(values && { old: inWords(field, values[0], before), now: inWords(field, values[1], after) }),
    ...(values && field.tones && { tones: values.map((value) => named(field.tones ?? {}, String(value))) }),
  });
}
