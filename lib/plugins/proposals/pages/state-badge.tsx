import type { ReactNode } from "react";
import { msg } from "../../../engine/i18n/translatable";
import type { Translator } from "../../../engine/i18n/translate";
import type { ProposalState } from "../stored-proposals";

const STATES = {
  waiting: { label: msg("Awaiting approval"), tone: "warning" },
  approved: { label: msg("Approved"), tone: "success" },
  declined: { label: msg("Declined"), tone: "danger" },
  withdrawn: { label: msg("Withdrawn"), tone: "neutral" },
};

export function StateBadge({ t, state }: { t: Translator; state: ProposalState }): ReactNode {
  return (
    <span className="badge shrink-0" data-tone={STATES[state].tone}>
      {t.text(STATES[state].label)}
    </span>
  );
}
