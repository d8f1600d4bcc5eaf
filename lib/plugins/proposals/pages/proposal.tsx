import type { ReactNode } from "react";
import { HiddenFields } from "../../../../components/ui/hidden-fields";
import { Notice } from "../../../../components/ui/notice";
import { PostButton } from "../../../../components/ui/post-button";
import { formatDate } from "../../../engine/fields/date-formats";
import { modelOf } from "../../../engine/model/lookup";
import { RETURN_URL } from "../../../engine/return-url";
import { runStep, type Steps } from "../../../next/actions/run-step";
import type { Mount } from "../../../next/mount";
import { type PageRequest, postTo } from "../../../next/page-request";
import { NarrowPage } from "../../../next/pages/narrow-page";
import { textIn } from "../../../web/page-props";
import { ChangeSummaryView } from "../../changes/components/change-summary";
import { summarizeChange } from "../../changes/summarize-change";
import { markAsRead } from "../../notifications/view-notifications";
import { approveProposal, declineProposal, LONGEST_REASON, withdrawProposal } from "../decide";
import { loadNames, titleOfProposal } from "../describe";
import { mayOpenForm } from "../edit";
import { type Review, reviewProposal } from "../review";
import { mayReview, requireProposal } from "../reviewers";
import { type Proposal, PROPOSAL_MODEL, proposalPath } from "../stored-proposals";
import { StateBadge } from "./state-badge";

export async function ProposalPage(request: PageRequest): Promise<ReactNode> {
  const { context, query, t } = request;
  const { admin, user } = context;
  const proposal = await requireProposal(context, Number(query.get("id")));
  const { id, state, userId, token, createdAt, editorIds, reviewerId, reason } = proposal;
  const isWaiting = state === "waiting";
  const isOwn = userId === user.id;
  const isReviewer = isWaiting && (await mayReview(context, proposal));
  const [{ title, recordHref }, nameOf, { summary, checksum, problem }, mayEdit] = await Promise.all([
    titleOfProposal(context, proposal),
    loadNames(context, [proposal]),
    loadReview(request, proposal, isOwn || isReviewer),
    mayOpenForm(context, proposal),
    markAsRead(context, modelOf(admin.schema, PROPOSAL_MODEL), String(id)),
  ]);
  const here = proposalPath(admin, id);
  const step = (name: string): ReturnType<typeof postTo> =>
    postTo(request, "decideProposal", { [RETURN_URL]: here, step: name, id: String(id) });
  const when = (time: Date): string => formatDate(time, "moment", user);
  const facts = [
    [t("Proposed by"), `${nameOf(userId, token)} · ${when(createdAt)}`],
    editorIds.length > 0 && [t("Edited by"), editorIds.map((editor) => nameOf(editor)).join(", ")],
    reviewerId !== null && [
      t("Reviewed by"),
      `${nameOf(reviewerId)} · ${when(proposal.decidedAt ?? createdAt)}`,
    ],
    reason !== null && [t("Reason"), reason],
  ].filter((fact) => fact !== false);

  return (
    <NarrowPage
      request={request}
      title={title}
      trail={[{ href: proposalPath(admin), label: t("Proposals") }]}
      buttons={
        recordHref && (
          <a href={recordHref} className="button">
            {t("Open the record")}
          </a>
        )
      }
    >
      <div className="card flex flex-wrap-reverse items-end justify-between gap-3 p-5">
        <dl className="grid min-w-0 flex-1 basis-64 grid-cols-[auto_1fr] gap-x-4 gap-y-1.5">
          {facts.map(([label, text]) => (
            <div key={label} className="contents">
              <dt className="text-muted">{label}</dt>
              <dd className="whitespace-pre-wrap wrap-anywhere">{text}</dd>
            </div>
          ))}
        </dl>
        <StateBadge t={t} state={state} />
      </div>
      {problem && <Notice tone="warning">{t.text(problem)}</Notice>}
      {summary && (
        <section className="card">
          <h2 className="border-b px-5 py-2.5 font-semibold">
            {isWaiting ? t("What approving does") : t("What was saved")}
          </h2>
          <div className="flex flex-col gap-4 p-5">
            <ChangeSummaryView
              t={t}
              summary={summary}
              pageHref={(page) => `${here}&${new URLSearchParams({ page })}`}
            />
          </div>
        </section>
      )}
      <div className="flex flex-wrap items-center gap-2 empty:hidden">
        {checksum && (
          <PostButton {...step("approve")} values={{ checksum }} className="button-primary">
            {t("Approve")}
          </PostButton>
        )}
        {mayEdit && (
          <a href={`${proposalPath(admin)}/edit?id=${id}`} className="button">
            {isWaiting ? t("Edit") : t("Edit and propose again")}
          </a>
        )}
        {isOwn && isWaiting && (
          <>
            <PostButton {...step("withdraw")}>{t("Withdraw")}</PostButton>
            <p className="text-muted">{t("Someone else must review your proposal.")}</p>
          </>
        )}
      </div>
      {isReviewer && (
        <form action={step("decline").action} className="card flex flex-col items-start gap-3 p-5">
          <HiddenFields values={step("decline").hidden} />
          <label className="flex w-full flex-col gap-1.5 font-medium">
            {t("Reason for declining")}
            <textarea
              name="reason"
              required
              rows={2}
              maxLength={LONGEST_REASON}
              className="control font-normal"
            />
          </label>
          <button className="button">{t("Decline")}</button>
        </form>
      )}
    </NarrowPage>
  );
}

async function loadReview(
  { context, query, t }: PageRequest,
  proposal: Proposal,
  isInvolved: boolean,
): Promise<Review> {
  const page = query.get("page") ?? undefined;
  if (proposal.change) return { summary: await summarizeChange(context, proposal.change, { page }) };
  if (proposal.state !== "waiting") return {};
  return isInvolved
    ? reviewProposal(context, proposal, page)
    : { problem: t("Your role cannot review this proposal.") };
}

export function decideProposal(mount: Mount, data: FormData): Promise<void> {
  const steps: Steps = {
    approve: (context, id) => approveProposal(context, Number(id), textIn(data, "checksum")),
    decline: (context, id) =>
      declineProposal(context, Number(id), textIn(data, "reason").replaceAll("\r\n", "\n")),
    withdraw: (context, id) => withdrawProposal(context, Number(id)),
  };
  return runStep(mount, data, steps, "id");
}
