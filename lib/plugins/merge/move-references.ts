import { copyKey, type Draft, draftOf } from "../../engine/drafts/draft";
import { inSentence, msg } from "../../engine/i18n/translatable";
import { mapKeyColumns, encodeKey, keyOf } from "../../engine/model/keys";
import { relationOf } from "../../engine/model/lookup";
import type { Relation, Row } from "../../engine/model/metadata";
import { findCycles } from "../../engine/records/tree";
import { Refusal } from "../../engine/refusal";
import { writeDrafts } from "../../engine/writes/write-drafts";
import { type Clash, findMoves, type Merging, type Move, type Pair, withPeers } from "./find-moves";
import { relinkPeers } from "./relink-peers";

/**
 * Points every reference to `other` at `own`. Where two children clash, `own`'s is kept, with `other`'s
 * values if chosen.
 */
export async function moveReferences(
  context: Merging,
  pair: Pair,
  takesOther: (clash: Clash) => boolean = () => false,
): Promise<void> {
  const survivor = draftOf(pair.model, pair.own);
  await relinkPeers(context, pair);
  for (const move of await findMoves(context, pair)) {
    for (const clash of move.clashes) await moveReferences(context, clash);
    const drafts = [
      ...(await movedDrafts(context, pair, move)),
      ...move.clashes.flatMap((clash) => resolveClash(clash, takesOther(clash))),
    ];
    // A child without pages shows in the surviving record's history. One with pages has its own history.
    if (!context.admin.resourceOf(move.model) && !move.relation.links)
      for (const draft of drafts) draft.owner = survivor;
    await refuseCycles(context, move, drafts);
    await writeDrafts(context, drafts);
  }
}

async function movedDrafts(context: Merging, pair: Pair, { relation, model, rows }: Move): Promise<Draft[]> {
  if (relation.links) {
    const draft = draftOf(pair.model, await withPeers(context, pair.model, pair.own, relation));
    draft.values[relation.name] = [...(draft.values[relation.name] as Row[]), ...rows];
    return [draft];
  }
  const toParent = relationOf(model, relation.opposite);
  return rows.map((row) => {
    const draft = draftOf(model, row);
    if (model === pair.model && keyOf(model, row) === keyOf(model, pair.own))
      inheritParent(draft, toParent, pair);
    else copyKey(draft, toParent, draftOf(pair.model, pair.own));
    return draft;
  });
}

/**
 * If the surviving record is a child of the merged one, it takes that one's parent, so that it does not refer
 * to itself.
 */
function inheritParent(survivor: Draft, { from, to, required }: Relation, { own, other }: Pair): void {
  const parent = mapKeyColumns(other, from, to);
  const isOutside = parent && [own, other].every((row) => encodeKey(to, row) !== encodeKey(to, parent));
  const orphaned = required
    ? mapKeyColumns(own, to, from)
    : Object.fromEntries(from.map((name) => [name, null]));
  Object.assign(survivor.values, isOutside ? mapKeyColumns(other, from) : orphaned);
}

function resolveClash({ model, own, other, differences }: Clash, takesOther: boolean): Draft[] {
  const kept = draftOf(model, own);
  if (takesOther) for (const { name } of differences) kept.values[name] = other[name];
  return [{ ...draftOf(model, other), removed: true }, kept];
}

async function refuseCycles(context: Merging, { model, relation }: Move, drafts: Draft[]): Promise<void> {
  const about = context.admin.about(model);
  if (about.tree?.name !== relation.opposite) return;
  if ((await findCycles(context, about, about.tree, drafts)).length === 0) return;
  throw new Refusal(
    msg("This {noun} cannot go inside itself, or inside one that is below it.", {
      noun: inSentence(about.label),
    }),
  );
}
