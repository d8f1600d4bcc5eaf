import { readable } from "../access/readable";
import { mayNot, mayOnRecord } from "../access/records";
import { authorize } from "../access/rules";
import type { ModelConfig } from "../catalog";
import type { Context } from "../context";
import { draftOf } from "../drafts/draft";
import { inOperation } from "../history/in-operation";
import { asLabel, countOf, inSentence, msg } from "../i18n/translatable";
import { translate } from "../i18n/translate";
import { mapKeyColumns, keyOf } from "../model/keys";
import { modelOf } from "../model/lookup";
import type { Model, Row } from "../model/metadata";
import { selectPaths } from "../model/paths";
import { sqlRows, table } from "../model/table";
import { type RecordChoice, toChoice } from "../records/choices";
import { findRecord } from "../records/find-records";
import { loadTitle } from "../records/titles";
import { Forbidden } from "../refusal";
import { describeUnknownRows, loadDeleteRules } from "../trash/delete-rules";
import type { Deleting } from "../trash/snapshot";
import { writeDrafts } from "./write-drafts";

export interface Dependants {
  /** As in "2 notes". */
  count: string;
  /** The first few that the user may see. */
  examples: RecordChoice[];
  hasMore: boolean;
  /** The deleted record's own relation to them. Absent if they refer to one of its parts. */
  relation?: string;
  /** The list of all of them. */
  href?: string;
}

export interface Consequences {
  /** What goes with the record. */
  takes: Dependants[];
  /** What stays, but loses its link to the record. */
  unlinks: Dependants[];
  /** What refers to the record and keeps it from being deleted. */
  blockers: Dependants[];
}

export interface DeletionPreview extends Consequences {
  key: string;
  title: string;
}

const EXAMPLES = 5;

export async function previewDeletion(
  context: Context,
  { model, label }: ModelConfig,
  key: string,
): Promise<DeletionPreview> {
  authorize(context, model, "delete");
  const row = await findRecord(context, model, key);
  if (!mayOnRecord(context, draftOf(model, row), "delete"))
    throw new Forbidden(mayNot("delete", inSentence(label)));
  return {
    key: keyOf(model, row),
    title: await loadTitle(context, model, row),
    ...(await consequencesOfDeleting(context, model, mapKeyColumns(row, model.key) ?? {})),
  };
}

export async function consequencesOfDeleting(
  context: Context,
  model: Model,
  where: Row,
): Promise<Consequences> {
  const consequences = { takes: [], unlinks: [], blockers: [] };
  if (context.admin.about(model).softDelete) return consequences;
  const rules = await loadDeleteRules(context.db, context.admin.schema);
  await addDependants({ ...context, rules }, model, where, consequences, [model]);
  return consequences;
}

async function unknownDependants(context: Deleting, model: Model, where: Row): Promise<Dependants[]> {
  const keys = context.rules.unknownKeysTo(model);
  if (keys.length === 0) return [];
  const rows = await table(context.db, model.name).findMany({ where, select: selectPaths(model.key) });
  const counts = await describeUnknownRows(context, model, keys, sqlRows(model, model.key, rows));
  return counts.map((count) => ({ count: translate(count, context.user), examples: [], hasMore: false }));
}

async function addDependants(
  context: Deleting,
  parent: Model,
  parentWhere: Row,
  preview: Consequences,
  visited: Model[],
): Promise<void> {
  preview.blockers.push(...(await unknownDependants(context, parent, parentWhere)));
  for (const relation of context.rules.dependantsOf(parent)) {
    const model = modelOf(context.admin.schema, relation.model);
    const where = { [relation.opposite]: relation.links ? { some: parentWhere } : { is: parentWhere } };
    // The count includes records that the user may not see.
    const count = await table(context.db, model.name).count({ where });
    if (count === 0) continue;

    const { label, plural, title } = context.admin.about(model);
    const rows =
      title.length > 0
        ? await readable(context, model).findMany({
            where,
            select: selectPaths(model.key, title),
            take: EXAMPLES,
          })
        : [];
    const kind =
      relation.links || relation.onDelete.startsWith("Set")
        ? "unlinks"
        : relation.onDelete === "Cascade"
          ? "takes"
          : "blockers";
    preview[kind].push({
      count: translate(countOf({ label, plural }, count), context.user),
      examples: rows.map((row) => toChoice(context, { model, columns: model.key, multiple: false }, row)),
      hasMore: rows.length > 0 && count > rows.length,
      relation: visited.length === 1 ? relation.name : undefined,
    });
    if (kind === "takes" && !visited.includes(model))
      await addDependants(context, model, where, preview, [...visited, model]);
  }
}

export interface Deletion {
  message: string;
  /** What to restore in order to undo it. Empty if a plugin has kept the record. */
  change: string;
}

/** Moves a record to the trash. */
export async function deleteRecord(outer: Context, about: ModelConfig, key: string): Promise<Deletion> {
  authorize(outer, about.model, "delete");
  let remove = (context: Context): Promise<Deletion> => moveOneToTrash(context, about, key);
  for (const { aroundDelete } of outer.admin.plugins) {
    const inner = remove;
    if (aroundDelete) remove = (context) => aroundDelete(context, { model: about.model.name, key }, inner);
  }
  return remove(outer);
}

function moveOneToTrash(outer: Context, { model, label }: ModelConfig, key: string): Promise<Deletion> {
  return inOperation(outer, { kind: "delete", model: model.name }, async (context) => {
    const row = await findRecord(context, model, key, { lock: true });
    const title = await loadTitle(context, model, row);
    await writeDrafts(context, [{ ...draftOf(model, row), removed: true }]);
    const message = msg("{label} “{title}” deleted.", { label: asLabel(label), title });
    return { message: translate(message, context.user), change: context.change };
  });
}
