// The entry point "staple/plugins/proposals": changes that wait until someone else approves them.
import type { Context } from "../../engine/context";
import type { Plugin } from "../../engine/plugin";
import { compileApprovals } from "./compile-approvals";
import { checkOperation, checkWrite } from "./guard";
import { isInUse, startAskingForUse } from "./in-use";
import { announceProposal, warnOfWaiting } from "./notices";
import { deleteOrPropose, saveOrPropose } from "./propose";
import { mayOpenForm } from "./edit";
import { findProposals, PROPOSAL_MODEL } from "./stored-proposals";
import { findPages } from "./tell";
import { eraseProposals, sweepProposals } from "./upkeep";

export type { ApprovalOptions } from "./declaration";

export function proposalsPlugin(): Plugin {
  return {
    name: "proposals",
    needs: ["changes"],
    after: ["notifications"],
    resourceOptions: { approval: "object" },
    grantOptions: { needsApproval: "any" },
    setUp(admin) {
      admin.approvals = compileApprovals(admin);
      admin.takesProposals = true;
      admin.notifiedPages?.set(PROPOSAL_MODEL, findPages);
    },
    async prepareForms(context, forms, purpose) {
      if (purpose === "show") for (const form of forms) announceProposal(context, form);
    },
    // From the first write that needs approval, the rest of the work is going to be rolled back.
    tools: ({ context }) => (context.approvalWatch?.needsApproval ? { isDryRun: true } : {}),
    aroundSave: saveOrPropose,
    aroundDelete: deleteOrPropose,
    afterWrite: checkWrite,
    afterOperation: async (context) => checkOperation(context),
    onRecordPage: (context, { model }, key) => warnOfWaiting(context, model, key),
    lendFiles,
    erase: eraseProposals,
    check() {
      startAskingForUse();
      return [];
    },
    sweep: (_admin, db) => sweepProposals(db),
    web: () => import("./web"),
  };
}

async function lendFiles(context: Context, ids: string[]): Promise<string[]> {
  if (!(await isInUse(context))) return [];
  const lent: string[] = [];
  for (const proposal of await findProposals(context, { state: "waiting", files: { hasSome: ids } }))
    if (proposal.userId === context.user.id || (await mayOpenForm(context, proposal)))
      lent.push(...proposal.files);
  return ids.filter((id) => lent.includes(id));
}
