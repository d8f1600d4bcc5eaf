// Tries a proposal on today's data: first as the reviewer, who must be able to make all of it, and then as its proposer.
import type { Context } from "../../engine/context";
import { msg, type Translatable } from "../../engine/i18n/translatable";
import { findSurvivor } from "../../engine/records/by-key-or-lookup";
import { NotFound, Refusal } from "../../engine/refusal";
import type { User } from "../../engine/user";
import { dryRun } from "../changes/dry-run";
import type { ChangeSummary } from "../changes/types";
import { checksumOf, checksumOfEffects } from "./checksum";
import type { Watch } from "./guard";
import { isHeldForRole, needsApproval } from "./needs-approval";
import { findProposer, Overtaken, replay, resourceOf } from "./replay";
import { isNamedReviewer } from "./reviewers";
import type { Proposal } from "./stored-proposals";

export interface Review {
  summary?: ChangeSummary;
  /** What approving sends back. Absent for the proposer, and if there is a problem. */
  checksum?: string;
  /** Why this user cannot approve it as things are. */
  problem?: Translatable;
}

const NOT_ALL = msg("You cannot approve this, since you may not see or make all of the change.");

/** Someone who works in all scopes reviews in the proposal's. */
export function inScopeOf(context: Context, { scope }: Proposal): Context {
  return scope === null ? context : { ...context, user: { ...context.user, scope } };
}

export function approvedBy(proposer: User, { id, name }: User): User {
  return { ...proposer, approver: { id, name } };
}

/** For a waiting proposal, and a user who made it or may review it. */
export async function reviewProposal(outer: Context, proposal: Proposal, page?: string): Promise<Review> {
  const context = { ...inScopeOf(outer, proposal), unattachedFiles: proposal.files };
  const { user } = context;
  const isOwn = user.id === proposal.userId;
  try {
    const asReader: Watch = { drafts: [], needsApproval: false };
    await dryRun({ ...context, approvalWatch: asReader }, (dry) =>
      replay(dry, proposal, { inOwnWords: true }),
    );

    const proposer = await findProposer(context, proposal);
    const watch: Watch = { drafts: [], needsApproval: false };
    const { summary } = await dryRun(
      { ...context, user: approvedBy(proposer, user), approvalWatch: watch },
      (dry) => replay(dry, proposal),
      { reader: user, page },
    );
    if (isOwn) return { summary };

    const isForOthers = watch.drafts.some(
      (draft) =>
        isNamedReviewer(context, draft.model) === false &&
        needsApproval({ ...context, user: proposer }, draft),
    );
    const model = resourceOf(context, proposal)?.model;
    const isNamed = model && isNamedReviewer(context, model);
    const isHeld = asReader.drafts.some(
      (draft) => isHeldForRole(context, draft) && !(isNamedReviewer(context, draft.model) ?? isNamed),
    );
    if (summary.unseen > 0 || isForOthers || isHeld) return { summary, problem: NOT_ALL };
    // Otherwise editing would let one person make a change that needs two.
    if (asReader.needsApproval && proposal.editorIds.includes(user.id))
      return { summary, problem: msg("You have edited this proposal, so another reviewer must approve it.") };
    return {
      summary,
      checksum: `${checksumOf(context, proposal, watch.drafts)} ${checksumOfEffects(summary)}`,
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const summary =
      error instanceof Overtaken ? await summarizeOverwriting(context, proposal, page) : undefined;
    return { summary, problem: await explain(context, proposal, error) };
  }
}

/** What it would do if its values won, so that the reviewer can decide. */
async function summarizeOverwriting(
  context: Context,
  proposal: Proposal,
  page?: string,
): Promise<ChangeSummary | undefined> {
  try {
    const watching = { ...context, approvalWatch: { drafts: [], needsApproval: false } };
    return (
      await dryRun(watching, (dry) => replay(dry, proposal, { inOwnWords: true, overwrites: true }), { page })
    ).summary;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

async function explain(context: Context, proposal: Proposal, error: Refusal): Promise<Translatable> {
  const model = resourceOf(context, proposal)?.model;
  const { key } = proposal;
  const isMerged =
    error instanceof NotFound && model && key !== null && (await findSurvivor(context, model, key));
  return isMerged ? msg("This record was merged into another.") : error.text;
}
