import type { ReactNode } from "react";
import { Form } from "../../../../components/lazy";
import type { FormView } from "../../../engine/forms/view";
import { msg } from "../../../engine/i18n/translatable";
import { Refusal } from "../../../engine/refusal";
import { formAction } from "../../../next/actions/form-action";
import { type PageRequest, postTo } from "../../../next/page-request";
import { NarrowPage } from "../../../next/pages/narrow-page";
import { QUERY_FIELD } from "../../../web/answer";
import { leave, stay } from "../../../web/answer-form";
import { textIn } from "../../../web/page-props";
import { DECIDED } from "../decide";
import { titleOfProposal } from "../describe";
import { submitProposalForm, viewProposalForm } from "../edit";
import { requireProposal } from "../reviewers";
import { proposalPath } from "../stored-proposals";

export async function EditPage(request: PageRequest): Promise<ReactNode> {
  const { context, query, url, t } = request;
  const proposal = await requireProposal(context, Number(query.get("id")));
  const { id, revision, state } = proposal;
  const back = proposalPath(context.admin, id);
  const trail = [
    { href: proposalPath(context.admin), label: t("Proposals") },
    { href: back, label: (await titleOfProposal(context, proposal)).title },
  ];
  const kept = new URLSearchParams({ id: String(id), revision: String(revision), state }).toString();
  return (
    <NarrowPage
      request={request}
      title={state === "waiting" ? t("Edit the proposal") : t("Edit and propose again")}
      trail={trail}
    >
      <p className="text-muted">{t("Saving changes only the proposal. It still needs approval.")}</p>
      <Form
        initial={asOneForm(await viewProposalForm(context, proposal))}
        address={url}
        cancelHref={back}
        {...postTo(request, "saveProposal", { [QUERY_FIELD]: kept })}
      />
    </NarrowPage>
  );
}

/** A section's own button would drop the rest of the proposal. */
function asOneForm(view: FormView): FormView {
  const sections = view.sections
    .filter(({ main }) => !main)
    .map((section) => ({
      ...section,
      button: undefined,
      sends: undefined,
      box: undefined,
      aside: undefined,
    }));
  return { ...view, sections };
}

export const saveProposal = formAction(async (context, data) => {
  const kept = new URLSearchParams(textIn(data, QUERY_FIELD));
  const proposal = await requireProposal(context, Number(kept.get("id")));
  if (proposal.state !== kept.get("state")) throw new Refusal(DECIDED);
  const outcome = await submitProposalForm(context, proposal, Number(kept.get("revision")), data);
  if (outcome.status === "proposed")
    return leave(outcome.proposal.url, proposal.state === "waiting" ? msg("Saved.") : outcome.message);
  if (outcome.status === "repeated") return leave(proposalPath(context.admin, proposal.id), outcome.message);
  return stay(outcome, asOneForm);
});
