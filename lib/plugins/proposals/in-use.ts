// Without a declaration, only a token makes proposals. Pages then ask for none until this process knows of one.
import type { Context } from "../../engine/context";
import { table } from "../../engine/model/table";
import { PROPOSAL_MODEL } from "./stored-proposals";

interface Usage {
  isInUse: boolean;
  /** When to ask whether another instance has stored one. */
  askAt: number;
}

const ASK_EVERY_MS = 60_000;

// Next.js loads this module once for each bundle.
const shared = globalThis as { stapleProposals?: Usage };
const usage = (shared.stapleProposals ??= { isInUse: false, askAt: Infinity });

export function noteUse(): void {
  usage.isInUse = true;
}

export function startAskingForUse(): void {
  usage.askAt = 0;
}

export async function isInUse({ admin, db }: Context): Promise<boolean> {
  if (admin.approvals?.size || usage.isInUse) return true;
  if (Date.now() < usage.askAt) return false;
  usage.askAt = Date.now() + ASK_EVERY_MS;
  if ((await table(db, PROPOSAL_MODEL).findMany({ select: { id: true }, take: 1 })).length > 0) noteUse();
  return usage.isInUse;
}
