// What refers to a record that is being merged away, and what of that clashes with the survivor's own.
import { whereAllowed, withDeleted } from "../../engine/access/rules";
import type { Context } from "../../engine/context";
import { compileField } from "../../engine/fields/field";
import { inSentence, msg } from "../../engine/i18n/translatable";
import { toColumnText } from "../../engine/model/exact-text";
import { mapKeyColumns, keyOf } from "../../engine/model/keys";
import { modelOf } from "../../engine/model/lookup";
import type { Column, Model, Relation, Row } from "../../engine/model/metadata";
import { table } from "../../engine/model/table";
import { findRows } from "../../engine/records/find-records";
import { Forbidden, Refusal } from "../../engine/refusal";
import type { DeleteRules } from "../../engine/trash/delete-rules";
import { uniqueText } from "../../engine/writes/find-duplicates";

export interface Merging extends Context {
  rules: DeleteRules;
  /** Whether to lock what is read. */
  lock: boolean;
}

export interface Pair {
  model: Model;
  own: Row;
  other: Row;
}

/** Two records that the survivor cannot both have. */
export interface Clash extends Pair {
  /** The columns in which they differ. With none, they are duplicates. */
  differences: Column[];
}

export interface Move {
  relation: Relation;
  model: Model;
  /** The records that will refer to the survivor. For a many-to-many relation, those that it will gain. */
  rows: Row[];
  clashes: Clash[];
}

const MOST_MOVED = 10_000;

/** Where several records are merged, `planned` has the moves of the others before this one, and `members` has them all. */
export interface Among {
  members: Row[];
  planned: Move[];
}

export async function findMoves(
  context: Merging,
  pair: Pair,
  { members, planned }: Among = { members: [pair.other], planned: [] },
): Promise<Move[]> {
  const moves: Move[] = [];
  for (const relation of context.rules.dependantsOf(pair.model)) {
    const model = modelOf(context.admin.schema, relation.model);
    const gained = planned.flatMap((move) => (move.relation.name === relation.name ? move.rows : []));
    const leaving = new Set(model === pair.model ? members.map((row) => keyOf(model, row)) : []);
    const find = relation.links ? findLinks : findChildren;
    const found = await find(context, pair, relation, { gained, leaving });
    if (found.rows.length + found.clashes.length > 0) moves.push({ relation, model, ...found });
  }
  return moves;
}

interface Known {
  /** What the survivor will have by then, besides its own. */
  gained: Row[];
  /** The keys of the related records that are themselves merged away. */
  leaving: Set<string>;
}

/** The record, with the keys of its many-to-many peers under the relation's name. */
export async function withPeers(context: Merging, model: Model, row: Row, relation: Relation): Promise<Row> {
  const fields = [compileField(context.admin.schema, model, relation.name)];
  return (await findRows(context, model, model.key, [row], { fields }))[0] ?? {};
}

export function refuseUnseen({ admin }: Context, model: Model): never {
  const nouns = inSentence(admin.about(model).plural);
  throw new Forbidden(msg("The merge would change {nouns} that your role does not let you see.", { nouns }));
}

/** Whether it is a many-to-many relation that only the other model's form edits. */
export function isFieldOfPeers(
  { admin }: Context,
  model: Model,
  { links, name, opposite, model: peer }: Relation,
): boolean {
  const edits = (owner: Model, field: string): boolean =>
    admin
      .resourceOf(owner)
      ?.form.sections.some(({ ownerFields }) => ownerFields?.some((each) => each.name === field)) ?? false;
  return (
    links !== undefined &&
    peer !== model.name &&
    !edits(model, name) &&
    edits(modelOf(admin.schema, peer), opposite)
  );
}

async function findLinks(
  context: Merging,
  { model, own, other }: Pair,
  relation: Relation,
  { gained, leaving }: Known,
): Promise<Pick<Move, "rows" | "clashes">> {
  const peer = modelOf(context.admin.schema, relation.model);
  const peersOf = async (row: Row): Promise<Row[]> =>
    ((await withPeers(context, model, row, relation))[relation.name] ?? []) as Row[];
  const had = [...(await peersOf(own)), ...gained, ...(peer === model ? [own] : [])];
  const known = new Set([...had.map((row) => keyOf(peer, row)), ...leaving]);
  const peers = await peersOf(other);
  const rule = isFieldOfPeers(context, model, relation) && whereAllowed(withDeleted(context), peer, "read");
  const where = { AND: [{ [relation.opposite]: { some: mapKeyColumns(other, model.key) } }, rule] };
  if (rule && (await table(context.db, peer.name).count({ where })) < peers.length)
    refuseUnseen(context, peer);
  return { rows: peers.filter((row) => !known.has(keyOf(peer, row))), clashes: [] };
}

async function findChildren(
  context: Merging,
  pair: Pair,
  relation: Relation,
  { gained, leaving }: Known,
): Promise<Pick<Move, "rows" | "clashes">> {
  const { admin, lock } = context;
  const model = modelOf(admin.schema, relation.model);
  const slots = admin
    .resourceOf(pair.model)
    ?.form.sections.find((section) => section.relation?.name === relation.name && section.slots)?.slots;
  const nouns = inSentence(admin.about(model).plural);

  async function childrenOf(parent: Row): Promise<Row[]> {
    const where = mapKeyColumns(parent, relation.from, relation.to);
    const count = where ? await table(context.db, model.name).count({ where }) : 0;
    if (!where || count === 0) return [];
    if (count > MOST_MOVED)
      throw new Refusal(
        msg("A merge can move up to {limit, number} {nouns}. Move some of them first.", {
          limit: MOST_MOVED,
          nouns,
        }),
      );
    const rows = await findRows(withDeleted(context), model, relation.to, [where], {
      lock,
      include: slots?.include,
    });
    if (rows.length < count) refuseUnseen(context, model);
    return rows.filter((row) => !leaving.has(keyOf(model, row)));
  }

  const rows = await childrenOf(pair.other);
  if (rows.length > 0 && !mapKeyColumns(pair.own, relation.from))
    throw new Refusal(
      msg("The {nouns} refer to a value that the surviving record lacks. Fill that in first.", { nouns }),
    );
  const identities = [
    ...model.uniques
      .filter((unique) => unique.some((name) => relation.to.includes(name)))
      .map((unique) => identityIn(model, unique, relation)),
    ...(slots ? [slots.slotOf] : []),
  ];
  const rivals = rows.length > 0 && identities.length > 0 ? [...(await childrenOf(pair.own)), ...gained] : [];
  const taken = identities.map((identify) => new Map(rivals.map((row) => [identify(row), row])));
  const clashes = rows.flatMap((other): Clash[] => {
    const own = identities
      .map((identify, index) => identify(other) !== null && taken[index]?.get(identify(other)))
      .find(Boolean);
    return own ? [{ model, own, other, differences: differencesOf({ model, own, other }, relation) }] : [];
  });
  const clashing = new Set(clashes.map(({ other }) => other));
  return { rows: rows.filter((row) => !clashing.has(row)), clashes };
}

/** What tells two children of one parent apart in a unique key. Null clashes with nothing. */
function identityIn(model: Model, unique: string[], { to }: Relation): (row: Row) => string | null {
  const rest = unique.filter((name) => !to.includes(name));
  return (row) => (mapKeyColumns(row, rest) ? uniqueText(model, rest, row) : null);
}

function differencesOf({ model, own, other }: Pair, { to }: Relation): Column[] {
  return Object.values(model.columns).filter(
    (column) =>
      !column.generated &&
      ![...model.key, ...to].includes(column.name) &&
      columnText(own, column) !== columnText(other, column),
  );
}

export function columnText(row: Row, column: Column): string | null {
  return row[column.name] == null ? null : toColumnText(column, row[column.name]);
}
