// Puts groups of edits into the reader's words, which are those of the history.
import { withDeleted } from "../../engine/access/rules";
import type { Context } from "../../engine/context";
import { ACTION_LABELS, ACTION_TONES } from "../../engine/history/action-labels";
import type { Edit } from "../../engine/history/edits";
import type { FieldEdit } from "../../engine/history/fields-of-edit";
import { loadEditFormatter, nameOf, shownFields } from "../../engine/history/view-history";
import { asLabel, countOf, inSentence, msg, type Translatable } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { isSameValue } from "../../engine/model/exact-text";
import { decodeKeys } from "../../engine/model/keys";
import type { Model } from "../../engine/model/metadata";
import { choicesFor, type RecordChoice } from "../../engine/records/choices";
import { shorten } from "../../engine/wording";
import type { LoadedGroup } from "./load-groups";
import { neighbours, type Paging } from "./paging";
import type { ChangedRecord, ChangeGroup } from "./types";

export async function describeGroups(
  context: Context,
  groups: LoadedGroup[],
  paging: Paging,
): Promise<ChangeGroup[]> {
  const { admin, user } = context;
  const described = groups.map((group) => ({
    group,
    shared: sharedFields(context, group),
    records: group.edits.map((edit) => ({ edit, fields: changedFields(context, group.model, edit) })),
  }));
  const inWords = await loadEditFormatter(
    context,
    described.flatMap(({ shared, records }) => [...shared, ...records]),
    titlesOfGone(context, groups),
  );
  const result: ChangeGroup[] = [];
  for (const { group, shared, records } of described) {
    const { name, model, action, followsDelete, count } = group;
    const live = await loadTitles(context, model, isGone(action) ? [] : group.edits);
    result.push({
      model: model.name,
      action,
      ...(followsDelete && { followsDelete }),
      count,
      label: translate(countOf(admin.about(model), count), user),
      actionLabel: translate(inSentence(labelOfAction(group)), user),
      tone: ACTION_TONES[action],
      shared: shared.flatMap(({ fields, count: changed, isSameOld }) =>
        fields.map((each) => ({ ...inWords(each), ...(!isSameOld && { old: "" }), count: changed })),
      ),
      // A record that has lost its link may have been deleted since.
      records: records
        .filter(({ edit }) => !followsDelete || isGone(action) || live.has(edit.key))
        .map(({ edit, fields }) => ({
          ...nameRecord(context, model, edit, live.get(edit.key)),
          fields: fields.map(inWords),
        })),
      ...neighbours(paging, name, count),
    });
  }
  return result;
}

function isGone(action: Edit["action"]): boolean {
  return action === "DELETED" || action === "MERGED" || action === "ERASED";
}

function labelOfAction({ action, followsDelete }: LoadedGroup): Translatable {
  if (!followsDelete) return ACTION_LABELS[action];
  return action === "DELETED" ? msg("Also deleted") : msg("Unlinked");
}

/** Without the lists of links that ended as they began. */
function changedFields(context: Context, model: Model, edit: Edit): FieldEdit[] {
  const values = Object.entries(edit.values).filter(
    ([, texts]) => !(Array.isArray(texts?.[0]) && isSameValue(texts[0], texts[1])),
  );
  return shownFields(context, model, { ...edit, values: Object.fromEntries(values) });
}

interface Shared {
  edit: Edit;
  fields: FieldEdit[];
  count: number;
  isSameOld: boolean;
}

/** The fields whose new value is the same wherever they change, and that change in more than one record. */
function sharedFields(context: Context, { model, action, columns }: LoadedGroup): Shared[] {
  const tallies = columns ?? [];
  const values = Object.fromEntries(tallies.map(({ name, old, now }) => [name, [old, now]]));
  const edit = { model: model.name, action, values } as Edit;
  return changedFields(context, model, edit).flatMap((each) => {
    const { name, columns: own, kind } = each.field;
    const used = tallies.filter((tally) => [name, ...own, ...(kind.needs ?? [])].includes(tally.name));
    const count = Math.max(0, ...used.map((tally) => tally.count));
    if (count < 2 || !used.every(({ isSameNow }) => isSameNow)) return [];
    const isSameOld = used.every((tally) => tally.isSameOld);
    // Which parts of a Json value change depends on what each record had.
    const isPart = own.some((column) => model.columns[column]?.type === "Json");
    return isPart && !isSameOld ? [] : { edit, fields: [each], count, isSameOld };
  });
}

/** A value may refer to a record that the same change deletes, as in a merge. */
function titlesOfGone(context: Context, groups: LoadedGroup[]): Map<string, string> {
  const named = groups
    .filter(({ action }) => isGone(action))
    .flatMap(({ model, edits }) =>
      edits.filter((edit) => nameOf(context, model, edit) !== context.admin.about(model).label),
    );
  return new Map(named.map(({ model, key, title }) => [`${model} ${key}`, title]));
}

async function loadTitles(
  context: Context,
  model: Model,
  edits: Pick<Edit, "key">[],
): Promise<Map<string, RecordChoice>> {
  const keys = decodeKeys(
    model,
    edits.map(({ key }) => key),
  );
  const found = await choicesFor(withDeleted(context), { model, columns: model.key, multiple: false }, keys);
  return new Map(found.map((choice) => [choice.value, choice]));
}

function nameRecord(
  context: Context,
  model: Model,
  edit: Edit,
  live: RecordChoice | undefined,
): Omit<ChangedRecord, "fields"> {
  const { user, isDryRun } = context;
  const isUnsaved = isDryRun && edit.action === "CREATED";
  const stored = nameOf(context, model, edit);
  const isNamed = stored !== context.admin.about(model).label;
  const own = live?.label ?? (isNamed ? edit.title : undefined);
  return {
    key: isUnsaved ? null : edit.key,
    title: own === undefined ? translate(stored, user) : withLabel(context, model, own),
    ...(live?.href && !(isDryRun && edit.action !== "CHANGED") && { href: live.href }),
  };
}

/** As in "Ticket “No light”". A title such as "Order 121" has the label already. */
function withLabel({ admin, user }: Context, model: Model, title: string): string {
  const label = asLabel(admin.about(model).label);
  return title.startsWith(`${translate(label, user)} `)
    ? shorten(title, 80)
    : translate(msg("{label} “{title}”", { label, title: shorten(title, 80) }), user);
}
