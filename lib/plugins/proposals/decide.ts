// Approving, declining and withdrawing. Each locks the proposal, so that only the first of two decisions counts.
import { randomUUID } from "node:crypto";
import type { Context } from "../../engine/context";
import { tooLong } from "../../engine/fields/text";
import { type Message, msg } from "../../engine/i18n/translatable";
import type { Row } from "../../engine/model/metadata";
import { transaction } from "../../engine/model/table";
import { Forbidden, Refusal } from "../../engine/refusal";
import { checksumOf } from "./checksum";
import type { Watch } from "./guard";
import { CHANGED_MEANWHILE } from "./propose";
import { findProposer, replay } from "./replay";
import { approvedBy, reviewProposal } from "./review";
import { mayReview, requireProposal } from "./reviewers";
import { type Proposal, updateWaiting } from "./stored-proposals";
import { removeRequests, tellProposer } from "./tell";

export const LONGEST_REASON = 2000;

export const DECIDED = msg("This proposal no longer waits for a decision.");

function withWaiting(
  outer: Context,
  id: number,
  work: (context: Context, proposal: Proposal) => Promise<Message>,
): Promise<Message> {
  return transaction(outer.db, async (db) => {
    const context = { ...outer, db };
    const proposal = await requireProposal(context, id);
    if (!(await updateWaiting(context, proposal, { decidedAt: new Date() })))
      throw new Refusal(
        (await requireProposal(context, id)).state === "waiting" ? CHANGED_MEANWHILE : DECIDED,
      );
    await removeRequests(context, proposal);
    return work(context, proposal);
  });
}

export async function authorizeReview(context: Context, proposal: Proposal): Promise<void> {
  if (context.user.id === proposal.userId)
    throw new Forbidden(msg("Someone else must review your proposal."));
  if (!(await mayReview(context, proposal)))
    throw new Forbidden(msg("Your role cannot review this proposal."));
}

async function decide(context: Context, proposal: Proposal, data: Row, message: Message): Promise<void> {
  await updateWaiting(context, proposal, { ...data, reviewerId: context.user.id });
  await tellProposer(context, proposal, message);
}

/** `seen` is the checksum of the review that the user was shown. */
export function approveProposal(outer: Context, id: number, seen: string): Promise<Message> {
  return withWaiting(outer, id, async (context, proposal) => {
    await authorizeReview(context, proposal);
    const { problem, checksum } = await reviewProposal(context, proposal);
    if (problem) throw new Refusal(problem);
    if (checksum !== seen) throw new Refusal(CHANGED_MEANWHILE);

    const watch: Watch = { drafts: [], needsApproval: false };
    const change = randomUUID();
    const user = approvedBy(await findProposer(context, proposal), context.user);
    const key = await replay({ ...context, user, change, approvalWatch: watch }, proposal);
    // The dry run has released its locks, so a colleague may have saved since.
    if (!seen.startsWith(checksumOf(context, proposal, watch.drafts))) throw new Refusal(CHANGED_MEANWHILE);

    // From now on the history has the values.
    const typed = proposal.typed ? { ...proposal.typed, pairs: [] } : undefined;
    const emptied = { typed, original: typed, files: [], records: [] };
    await decide(
      context,
      proposal,
      { state: "approved", key, change, ...emptied },
      msg("Your proposal was approved"),
    );
    return msg("Approved and saved.");
  });
}

export function declineProposal(outer: Context, id: number, given: string): Promise<Message> {
  return withWaiting(outer, id, async (context, proposal) => {
    await authorizeReview(context, proposal);
    const reason = given.replaceAll("\0", "").trim();
    if (reason === "") throw new Refusal(msg("Give a reason for declining."));
    if (reason.length > LONGEST_REASON) throw new Refusal(tooLong(reason, LONGEST_REASON));
    await decide(context, proposal, { state: "declined", reason }, msg("Your proposal was declined"));
    return msg("Declined.");
  });
}

export function withdrawProposal(outer: Context, id: number): Promise<Message> {
  return withWaiting(outer, id, async (context, proposal) => {
    if (proposal.userId !== context.user.id) throw new Forbidden(msg("There is no such action."));
    await updateWaiting(context, proposal, { state: "withdrawn" });
    return msg("Withdrawn.");
  });
}
