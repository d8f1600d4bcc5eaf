// A proposal in its own form: to edit one that waits, or to propose a declined or withdrawn one again.
import { whereGranted } from "../../engine/access/rules";
import type { Context } from "../../engine/context";
import { describeForm } from "../../engine/forms/describe/describe-form";
import { chooseSections } from "../../engine/forms/save/save";
import { validateFields } from "../../engine/forms/save/validate";
import { allInputs } from "../../engine/forms/state";
import { type Outcome, submitForm } from "../../engine/forms/submit-form";
import type { FormView } from "../../engine/forms/view";
import { msg } from "../../engine/i18n/translatable";
import { named } from "../../engine/model/lookup";
import { Forbidden } from "../../engine/refusal";
import { DECIDED } from "./decide";
import { formOf, openForm, readTyped, resourceOf } from "./replay";
import { inScopeOf, reviewProposal } from "./review";
import { mayReview } from "./reviewers";
import type { Proposal } from "./stored-proposals";
import { retype, type Typed } from "./typed";

/** Whether it has a form, and the user may read all that was typed. */
export async function mayOpenForm(context: Context, proposal: Proposal): Promise<boolean> {
  const { typed, state, key, userId } = proposal;
  const { model, list } = resourceOf(context, proposal) ?? {};
  if (!typed || !model || !list || state === "approved") return false;
  if (proposal.action && !named(list.actions, proposal.action)?.fields?.length) return false;
  if (userId === context.user.id) return true;
  if (state !== "waiting" || !(await mayReview(context, proposal))) return false;
  // Only writing a new record shows whether it is one of those that a role may read.
  if (key !== null || whereGranted(context, model, "read") === null) return true;
  return (await reviewProposal(context, proposal)).summary?.unseen === 0;
}

async function contextFor(context: Context, proposal: Proposal): Promise<Context> {
  if (await mayOpenForm(context, proposal))
    return { ...inScopeOf(context, proposal), unattachedFiles: proposal.files };
  throw new Forbidden(proposal.state === "waiting" ? msg("Your role cannot review this proposal.") : DECIDED);
}

export async function viewProposalForm(outer: Context, proposal: Proposal): Promise<FormView> {
  const context = await contextFor(outer, proposal);
  const form = await formOf(context, proposal);
  const typed = proposal.state === "waiting" ? proposal.typed : (proposal.original ?? proposal.typed);
  const submission = retype(await readTyped(context, form, typed as Typed), context.user);
  const state = await openForm(context, form, submission);
  // This shows both values of each conflict.
  if (allInputs(state.sections).some(({ touched, outdated }) => touched && outdated) && chooseSections(state))
    validateFields(state, context.user);
  return describeForm(context, state);
}

/** `revision` is the one that the form was opened with. */
export async function submitProposalForm(
  outer: Context,
  proposal: Proposal,
  revision: number,
  data: FormData,
): Promise<Outcome<unknown>> {
  const context = await contextFor(outer, proposal);
  const { form, subject } = await formOf(context, proposal);
  if (proposal.state !== "waiting")
    return submitForm({ ...context, proposesAgain: true }, form, data, subject);
  return submitForm({ ...context, revising: { ...proposal, revision } }, form, data, subject);
}
