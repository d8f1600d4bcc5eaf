// The records that a relation's field offers.
import type { Context } from "../context";
import type { Target } from "../fields/field";
import type { Choice } from "../fields/kind";
import { searchWhere } from "../lists/search";
import { encodeKey, keyOf, whereAny } from "../model/keys";
import type { Row } from "../model/metadata";
import { nest, selectPaths } from "../model/paths";
import { type Query, table } from "../model/table";
import { detailOf, recordPath, titleOf } from "./titles";

export interface RecordChoice extends Choice {
  /** The record's own page. */
  href?: string;
}

export interface Matches {
  choices: RecordChoice[];
  /** Whether more match than were asked for. */
  more: boolean;
}

export async function searchChoices(
  context: Context,
  target: Target,
  text: string,
  take: number,
): Promise<Matches> {
  const { model, search, title } = context.admin.about(target.model);
  const choices = await findChoices(context, target, {
    where: await searchWhere(context, model, search, text),
    orderBy: [
      ...title.slice(0, 1).map((path) => nest(path, "asc")),
      ...model.key.map((name) => ({ [name]: "asc" })),
    ],
    take: take + 1,
  });
  return { choices: choices.slice(0, take), more: choices.length > take };
}

export async function choicesFor(
  context: Context,
  target: Target,
  references: Row[],
): Promise<RecordChoice[]> {
  return references.length === 0
    ? []
    : findChoices(context, target, { where: whereAny(target.columns, references) });
}

async function findChoices(context: Context, target: Target, query: Query): Promise<RecordChoice[]> {
  const { model, columns } = target;
  const select = selectPaths([...model.key, ...columns], context.admin.about(model).title);
  const rows = await table(context.db, model.name).findMany({ ...query, select });
  return rows.map((row) => toChoice(context, target, row));
}

function toChoice({ admin, user }: Context, { model, columns }: Target, row: Row): RecordChoice {
  const about = admin.about(model);
  const resource = admin.resourceOf(model);
  return {
    value: encodeKey(columns, row),
    label: titleOf(about, row, user),
    detail: detailOf(about, row, user),
    href: resource && recordPath(resource.path, keyOf(model, row)),
  };
}
