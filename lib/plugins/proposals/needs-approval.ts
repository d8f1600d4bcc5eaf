// Whether a write needs approval.
import { isVisitor } from "../../engine/access/rules";
import type { Actor } from "../../engine/context";
import { changedColumns, changedPeers, draftOf, type ModelDraft } from "../../engine/drafts/draft";
import type { Model } from "../../engine/model/metadata";

/** True for all of the model's writes, or else the columns and relations whose writes need approval. */
export function heldForRole({ admin, user }: Actor, model?: Model | null): true | Set<string> | undefined {
  return model ? admin.approvals?.get(model)?.roles.get(user.role) : undefined;
}

export function needsApproval(actor: Actor, draft: ModelDraft): boolean {
  const { user } = actor;
  // A schedule or a command acts for nobody who could propose.
  if (user.approver || (user.id === 0 && !isVisitor(actor))) return false;
  if (user.onlyProposes || isHeldForRole(actor, draft)) return true;
  const when = actor.admin.approvals?.get(draft.model)?.when;
  return Boolean(when?.({ record: draft.removed ? null : draft.values, before: draft.stored, user }));
}

export function isHeldForRole(actor: Actor, draft: ModelDraft): boolean {
  const held = heldForRole(actor, draft.model);
  if (held === true || heldForRole(actor, draft.owner?.model) === true) return true;
  if (!held || draft.removed) return false;
  // A new record sets a field if that differs from the column's default.
  const stored = draft.stored ?? draftOf(draft.model, null).values;
  const peers = changedPeers(actor, draft).map(({ relation }) => relation.name);
  return [...changedColumns({ ...draft, stored }), ...peers].some((name) => held.has(name));
}
