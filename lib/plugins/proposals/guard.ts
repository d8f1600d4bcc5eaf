// Stands in the one write path. A write that needs approval is refused, unless it is watched by
// code that can make a proposal of it. That work runs to its end, so that all is validated, and is then rolled back.
import type { Context } from "../../engine/context";
import type { ModelDraft } from "../../engine/drafts/draft";
import { inSentence, msg, sentences } from "../../engine/i18n/translatable";
import { describeFailedRecord } from "../../engine/lists/actions/apply-bulk";
import { Forbidden } from "../../engine/refusal";
import { needsApproval } from "./needs-approval";

export interface Watch {
  /** All that the work has written. */
  drafts: ModelDraft[];
  needsApproval: boolean;
  /** It was known to need approval, and so is a dry run of its own. Any other dry run is left to finish. */
  isTrial?: boolean;
}

declare module "../../engine/context" {
  interface Context {
    approvalWatch?: Watch;
  }
}

/** Rolls back watched work. It is no `Refusal`, which a form would show as an error. */
export class HeldBack extends Error {}

export async function checkWrite(context: Context, drafts: ModelDraft[]): Promise<void> {
  const { admin, user, approvalWatch: watch } = context;
  if (!watch && !user.onlyProposes && admin.approvals?.size === 0) return;
  const held = drafts.find((draft) => needsApproval(context, draft));
  if (watch) {
    for (const draft of drafts) watch.drafts.push(draft);
    watch.needsApproval ||= held !== undefined;
  } else if (held) {
    const culprit =
      held.stored && (await describeFailedRecord(context, admin.about(held.model), held.stored));
    throw new Forbidden(
      sentences(
        culprit || false,
        msg(
          "This change to {nouns} needs approval, and cannot be proposed here. Propose it on the record’s own page.",
          {
            nouns: inSentence(admin.about(held.model).plural),
          },
        ),
      ),
    );
  }
}

/** An operation may also send mail or queue a job without writing any record. */
export function checkOperation({ user, isDryRun, approvalWatch: watch }: Context): void {
  if (watch?.needsApproval && (watch.isTrial || !isDryRun)) throw new HeldBack();
  if (!watch && user.onlyProposes) throw new Forbidden("This token may only propose changes.");
}
