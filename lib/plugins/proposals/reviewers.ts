// Who may see a proposal, and who may decide on it.
import { keysMatching } from "../../engine/access/records";
import { ADMINISTRATOR, may, mayOpen, whereGranted } from "../../engine/access/rules";
import type { Actor, Context } from "../../engine/context";
import { allEntries, type FormState } from "../../engine/forms/state";
import { msg } from "../../engine/i18n/translatable";
import { recordActionsOf } from "../../engine/lists/actions/record-actions";
import { decodeKey } from "../../engine/model/keys";
import type { Model } from "../../engine/model/metadata";
import { NotFound, Refusal } from "../../engine/refusal";
import { heldForRole } from "./needs-approval";
import { formOf, readTyped, resourceOf } from "./replay";
import { findProposals, type Proposal } from "./stored-proposals";
import { canChangeAll, type Typed } from "./typed";

/** Undefined if the model's declaration names no reviewers. */
export function isNamedReviewer({ admin, user }: Actor, model: Model): boolean | undefined {
  const roles: string[] | undefined = admin.approvals?.get(model)?.reviewers;
  return user.role === ADMINISTRATOR || roles?.includes(user.role);
}

/** The proposal must be in the user's scope. This shows only what it is about, and not what it holds. */
export async function maySee(context: Context, proposal: Proposal): Promise<boolean> {
  const { user } = context;
  if (user.id === proposal.userId || user.role === ADMINISTRATOR) return true;
  const resource = resourceOf(context, proposal);
  if (!resource) return false;
  const { model } = resource;
  const { kind, key, action } = proposal;
  const isReviewer = isNamedReviewer(context, model) ?? heldForRole(context, model) !== true;
  const hasRight = action
    ? recordActionsOf(context, resource).some(({ name }) => name === action)
    : may(context, model, kind === "delete" ? kind : key === null ? "create" : "update");
  if (!isReviewer || !hasRight || !mayOpen(context, model)) return false;
  const row = key !== null && decodeKey(model, key);
  const rules = [
    whereGranted(context, model, "read"),
    kind === "delete" && whereGranted(context, model, kind),
  ];
  const AND = rules.filter(Boolean);
  return !row || AND.length === 0 || (await keysMatching(context, model, [row], { AND })).size > 0;
}

/** Whether they may decline or edit it. Approving also needs a trial of the whole change. */
export async function mayReview(context: Context, proposal: Proposal): Promise<boolean> {
  const { user } = context;
  const { typed } = proposal;
  if (user.id === proposal.userId || user.token !== undefined || !(await maySee(context, proposal)))
    return false;
  if (!typed || user.role === ADMINISTRATOR) return true;
  try {
    const state = await readTyped(context, await formOf(context, proposal), typed);
    return canChangeAll(state, typed) && !changesHeldField(context, state, typed);
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** Someone who would need approval for the same field is no reviewer, unless the declaration names their role. */
function changesHeldField(actor: Actor, { form, sections }: FormState, { changed }: Typed): boolean {
  if (form.model && isNamedReviewer(actor, form.model)) return false;
  const names = new Set(changed);
  return allEntries(sections).some(({ entry: { draft, path, inputs } }) => {
    const held = heldForRole(actor, draft.model);
    if (!held || (draft.model && isNamedReviewer(actor, draft.model))) return false;
    const fields = inputs.flatMap(({ name, field }) =>
      names.has(name) ? [field.name, ...field.columns] : [],
    );
    return held === true ? names.has(path) || fields.length > 0 : fields.some((name) => held.has(name));
  });
}

/** The proposal, if the user may see it. */
export async function requireProposal(context: Context, id: number): Promise<Proposal> {
  const isId = Number.isInteger(id) && id > 0 && id < 2 ** 31;
  const [proposal] = isId ? await findProposals(context, { id }) : [];
  if (proposal && (await maySee(context, proposal))) return proposal;
  throw new NotFound(msg("There is no such proposal."));
}
