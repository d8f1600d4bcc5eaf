// Notifications about proposals, where those are on.
import { usersInScopes } from "../../engine/access/in-scope";
import type { Context } from "../../engine/context";
import { type Message, msg } from "../../engine/i18n/translatable";
import { NOTIFICATION_MODEL, USER_MODEL } from "../../engine/model/own-names";
import { table } from "../../engine/model/table";
import { notifyOfPage } from "../notifications/notify";
import type { NotifiedPage } from "../notifications/view-notifications";
import { titleOfProposal } from "./describe";
import { mayReview, maySee } from "./reviewers";
import { findProposals, type Proposal, PROPOSAL_MODEL, proposalPath } from "./stored-proposals";

/** Each is asked for their rights, and that takes queries. */
const MOST_CANDIDATES = 500;

export async function tellReviewers(context: Context, proposal: Proposal): Promise<void> {
  if (!context.admin.notifications) return;
  const query = {
    where: { active: true },
    select: { id: true },
    orderBy: [{ id: "asc" }],
    take: MOST_CANDIDATES,
  };
  const ids = (await table(context.db, USER_MODEL).findMany(query)).map(({ id }) => Number(id));
  await tell(context, proposal, ids, msg("A proposal waits for your review"), mayReview);
}

/** For a proposal that no longer waits. */
export async function removeRequests({ admin, db }: Context, { id }: Proposal): Promise<void> {
  const where = { model: PROPOSAL_MODEL, key: String(id) };
  if (admin.notifications) await table(db, NOTIFICATION_MODEL).deleteMany({ where });
}

export async function tellProposer(context: Context, proposal: Proposal, message: Message): Promise<void> {
  if (context.admin.notifications) await tell(context, proposal, [proposal.userId], message, maySee);
}

function tell(
  context: Context,
  proposal: Proposal,
  to: number[],
  message: Message,
  isFor: typeof maySee,
): Promise<void> {
  const about = { model: PROPOSAL_MODEL, key: String(proposal.id) };
  return notifyOfPage(context, { to, message, ...about }, async (candidate) => {
    for (const user of await usersInScopes(candidate)) {
      const reader = { ...candidate, user };
      const isInScope = user.scope == null || user.scope === proposal.scope;
      if (isInScope && (await isFor(reader, proposal))) return pageOf(reader, proposal);
    }
    return undefined;
  });
}

async function pageOf(context: Context, proposal: Proposal): Promise<NotifiedPage> {
  const { title } = await titleOfProposal(context, proposal);
  return { key: String(proposal.id), title, href: proposalPath(context.admin, proposal.id) };
}

/** For the list of notifications. */
export async function findPages(
  context: Context,
  keys: string[],
  withTitles: boolean,
): Promise<NotifiedPage[]> {
  const proposals = await findProposals(context, { id: { in: keys.map(Number) } });
  const pages = proposals.map(async (proposal): Promise<NotifiedPage[]> => {
    if (!(await maySee(context, proposal))) return [];
    const href = proposalPath(context.admin, proposal.id);
    return [withTitles ? await pageOf(context, proposal) : { key: String(proposal.id), title: "", href }];
  });
  return (await Promise.all(pages)).flat();
}
