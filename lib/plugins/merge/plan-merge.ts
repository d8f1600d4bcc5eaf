// What a merge would move, and what the user must decide. It is worked out for the page, and again under lock.
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { fingerprint } from "../../engine/forms/read/fingerprint";
import { msg } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { decodeKeys, encodeKey, keyOf, mapKeyColumns } from "../../engine/model/keys";
import type { Row } from "../../engine/model/metadata";
import { lockRows } from "../../engine/model/table";
import { findRecord } from "../../engine/records/find-records";
import { Refusal } from "../../engine/refusal";
import { loadDeleteRules } from "../../engine/trash/delete-rules";
import { mergeOptionsOf, MOST_MERGED } from "./declaration";
import { columnText, findMoves, type Merging, type Move } from "./find-moves";
import {
  askAboutClashes,
  askAboutFields,
  type ClashQuestion,
  type FieldQuestion,
  type Members,
  nameOfClash,
  type Rival,
} from "./questions";

export interface Plan {
  context: Merging;
  members: Members;
  moves: Move[];
  fields: FieldQuestion[];
  clashes: ClashQuestion[];
  /** The declaration's own sentences. */
  remarks: string[];
  checksum: string;
}

const MOST_CLASHES = 100;

export const TOO_MANY = msg("One merge can take up to {limit, number} records. Merge some of them first.", {
  limit: MOST_MERGED,
});

/** The first of the `keys` is the survivor's. */
export async function planMerge(
  outer: Context,
  resource: Resource,
  keys: string[],
  lock: boolean,
): Promise<Plan> {
  const context = { ...outer, lock, rules: await loadDeleteRules(outer.db, outer.admin.schema) };
  const members = await findMembers(context, resource, keys);
  const [own, ...others] = members;
  const moves: Move[] = [];
  const open: Rival[] = [];
  const cameFrom = new Map<Row, number>();
  const remarks = new Set<string>();
  for (const [index, other] of others.entries()) {
    const member = index + 1;
    const pair = { model: resource.model, own, other };
    for (const move of await findMoves(context, pair, { members: others, planned: moves })) {
      moves.push(move);
      for (const row of move.rows) cameFrom.set(row, member);
      for (const clash of move.clashes.filter(({ differences }) => differences.length > 0))
        open.push({ ...clash, member, ownMember: cameFrom.get(clash.own) ?? 0 });
    }
    const scope = { survivor: own, duplicate: other, duplicates: others, db: context.db };
    const remark = await mergeOptionsOf(resource).describe?.(scope);
    if (remark) remarks.add(translate(remark, context.user));
  }
  if (open.length > MOST_CLASHES)
    throw new Refusal(
      msg("They have more than {limit, number} related records that clash. Remove some first.", {
        limit: MOST_CLASHES,
      }),
    );
  const fields = await askAboutFields(context, resource, members);
  const clashes = await askAboutClashes(context, open);
  const asked = [
    fields.map(({ name, answers }) => [name, answers.map(({ text, holders }) => [text, holders])]),
    open.map((clash) => [
      nameOfClash(clash),
      clash.differences.map((column) => [columnText(clash.own, column), columnText(clash.other, column)]),
    ]),
  ];
  const checksum = fingerprint(JSON.stringify([...asked, ...remarks]));
  return { context, members, moves, fields, clashes, remarks: [...remarks], checksum };
}

async function findMembers(context: Merging, resource: Resource, keys: string[]): Promise<Members> {
  const { model } = resource;
  if (keys.length > MOST_MERGED) throw new Refusal(TOO_MANY);
  // This lock also blocks new references to a merged record, which would be deleted with it.
  if (context.lock) await lockRows(context.db, model, model.key, decodeKeys(model, keys), "UPDATE");
  const rows: Row[] = [];
  for (const key of keys) rows.push(await findRecord(context, model, key));
  if (new Set(rows.map((row) => keyOf(model, row))).size < rows.length)
    throw new Refusal(msg("A record cannot be merged with itself."));
  // Someone who works in all tenants can read both, and would link the records of one tenant to another's.
  if (new Set(rows.map((row) => context.admin.scopes?.scopeOf(model, row))).size > 1)
    throw new Refusal(msg("These belong to different organizations, so they cannot be merged."));
  return withAncestorsFirst(resource, rows as Members);
}

/** In a tree, the survivor takes its parent's place before its grandparent's. The other order would make a circle. */
function withAncestorsFirst({ tree }: Resource, [own, ...others]: Members): Members {
  if (!tree) return [own, ...others];
  const line = new Set([own]);
  for (const child of line) {
    const reference = mapKeyColumns(child, tree.from, tree.to);
    const parent =
      reference && others.find((row) => encodeKey(tree.to, row) === encodeKey(tree.to, reference));
    if (parent) line.add(parent);
  }
  return [...new Set([...line, ...others])] as Members;
}
