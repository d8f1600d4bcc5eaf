// The proposals that a user made, or may review.
import { ADMINISTRATOR, may } from "../../engine/access/rules";
import type { Context } from "../../engine/context";
import { formatDate } from "../../engine/fields/date-formats";
import { withSharedReads } from "../../engine/model/shared-reads";
import { loadNames, titleOfProposal } from "./describe";
import { noteUse } from "./in-use";
import { mayReview } from "./reviewers";
import { findProposals, type Proposal, proposalPath, type ProposalState } from "./stored-proposals";

export interface ProposalItem {
  href: string;
  title: string;
  state: ProposalState;
  author: string;
  time: string;
  instant: number;
}

const PAGE_SIZE = 50;

/** `before` is the `next` of the page before. */
export async function listProposals(
  context: Context,
  { isDecided = false, before }: { isDecided?: boolean; before?: number } = {},
): Promise<{ items: ProposalItem[]; next?: number }> {
  const { admin, user } = context;
  const readable = [...admin.resources.values()].filter(({ model }) => may(context, model, "read"));
  const others = isDecided ? { reviewerId: user.id } : { resource: { in: readable.map(({ name }) => name) } };
  const found = await findProposals(
    context,
    {
      state: isDecided ? { not: "waiting" } : "waiting",
      ...(before && { id: { lt: before } }),
      ...(user.role !== ADMINISTRATOR && { OR: [{ userId: user.id }, others] }),
    },
    PAGE_SIZE + 1,
  );
  if (found.length > 0) noteUse();
  const page = found.slice(0, PAGE_SIZE);
  const items = await describeItems(context, isDecided ? page : await ownOrToReview(context, page));
  return { items, next: found.length > PAGE_SIZE ? page.at(-1)?.id : undefined };
}

export async function ownOrToReview(context: Context, proposals: Proposal[]): Promise<Proposal[]> {
  const kept: Proposal[] = [];
  for (const each of proposals)
    if (each.userId === context.user.id || (await mayReview(context, each))) kept.push(each);
  return kept;
}

export async function describeItems(context: Context, proposals: Proposal[]): Promise<ProposalItem[]> {
  const nameOf = await loadNames(context, proposals);
  const describe = async (proposal: Proposal): Promise<ProposalItem> => ({
    href: proposalPath(context.admin, proposal.id),
    title: (await titleOfProposal(context, proposal)).title,
    state: proposal.state,
    author: nameOf(proposal.userId, proposal.token),
    time: formatDate(proposal.createdAt, "moment", context.user),
    instant: proposal.createdAt.getTime(),
  });
  return withSharedReads(context, () => Promise.all(proposals.map(describe)));
}
