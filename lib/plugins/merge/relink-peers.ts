// A link between a ticket and a tag is a field of the ticket. So merging tags changes each ticket, in its own history.
import { withDeleted } from "../../engine/access/rules";
import { draftOf } from "../../engine/drafts/draft";
import { compileField } from "../../engine/fields/field";
import { inChunks } from "../../engine/group-by";
import { keyOf } from "../../engine/model/keys";
import { modelOf } from "../../engine/model/lookup";
import type { Relation, Row } from "../../engine/model/metadata";
import { findRows } from "../../engine/records/find-records";
import { writeDrafts } from "../../engine/writes/write-drafts";
import { isFieldOfPeers, type Merging, type Pair, refuseUnseen, withPeers } from "./find-moves";

const AT_ONCE = 2000;

export async function relinkPeers(context: Merging, pair: Pair): Promise<void> {
  for (const relation of context.rules.dependantsOf(pair.model))
    if (isFieldOfPeers(context, pair.model, relation)) await relink(context, pair, relation);
}

async function relink(context: Merging, { model, own, other }: Pair, relation: Relation): Promise<void> {
  const { name, opposite } = relation;
  const peer = modelOf(context.admin.schema, relation.model);
  const options = { lock: true, fields: [compileField(context.admin.schema, peer, opposite)] };
  const merged = [own, other].map((row) => keyOf(model, row));
  for (const keys of inChunks((await withPeers(context, model, other, relation))[name] as Row[], AT_ONCE)) {
    const rows = await findRows(withDeleted(context), peer, peer.key, keys, options);
    if (rows.length < keys.length) refuseUnseen(context, peer);
    const drafts = rows.map((row) => {
      const draft = draftOf(peer, row);
      draft.values[opposite] = [
        ...(row[opposite] as Row[]).filter((each) => !merged.includes(keyOf(model, each))),
        own,
      ];
      return draft;
    });
    await writeDrafts(context, drafts);
  }
}
