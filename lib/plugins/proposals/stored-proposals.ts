// The table of proposals.
import { whereInScope } from "../../engine/access/in-scope";
import type { Admin } from "../../engine/admin";
import type { Context } from "../../engine/context";
import type { Row } from "../../engine/model/metadata";
import { table } from "../../engine/model/table";
import { ownPagePath } from "../../next/pages/own-page-path";
import type { Typed } from "./typed";

export const PROPOSAL_MODEL = "StapleProposal";

export type ProposalState = "waiting" | "approved" | "declined" | "withdrawn";

/** What a proposal asks for. */
export interface Target {
  kind: "save" | "action" | "delete";
  resource: string;
  model: string;
  /** Null for a new record, until that is approved. */
  key: string | null;
  action?: string | null;
}

export interface Proposal extends Target {
  id: number;
  digest: string;
  createdAt: Date;
  state: ProposalState;
  scope: string | null;
  userId: number;
  token: string | null;
  typed: Typed | null;
  original: Typed | null;
  records: string[];
  files: string[];
  editorIds: number[];
  revision: number;
  decidedAt: Date | null;
  reviewerId: number | null;
  reason: string | null;
  change: string | null;
}

/** The newest first, in the user's scope. It does not check who may see them. */
export async function findProposals(context: Context, where: Row, take?: number): Promise<Proposal[]> {
  const query = { where: { ...where, ...whereInScope(context) }, orderBy: [{ id: "desc" }], take };
  return (await table(context.db, PROPOSAL_MODEL).findMany(query)) as unknown as Proposal[];
}

/** Changes a proposal that still waits as it was read, and locks it. False if someone else came first. */
export async function updateWaiting(
  { db }: Context,
  { id, revision }: Proposal,
  data: Row,
): Promise<boolean> {
  const where = { id, revision, state: "waiting" };
  return (await table(db, PROPOSAL_MODEL).updateMany({ where, data })).count > 0;
}

export function proposalPath(admin: Admin, id?: number): string {
  return ownPagePath(admin, "proposals") + (id === undefined ? "" : `?id=${id}`);
}
