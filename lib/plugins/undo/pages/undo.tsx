import type { ReactNode } from "react";
import { Notice } from "../../../../components/ui/notice";
import { PostButton } from "../../../../components/ui/post-button";
import { NotFound, Refusal } from "../../../engine/refusal";
import { RETURN_URL, withReturnUrl } from "../../../engine/return-url";
import { type PageRequest, postTo } from "../../../next/page-request";
import { NarrowPage } from "../../../next/pages/narrow-page";
import { idIn } from "../../../web/page-props";
import { redirectTo } from "../../../web/request";
import { ChangeSummaryView } from "../../changes/components/change-summary";
import { JobProgress } from "../../jobs/components/job-progress";
import { findOwnJob, hasEnded, type JobStatus, whyUnfinished } from "../../jobs/status";
import { KEPT_ON_A_PAGE } from "../describe-kept";
import { AlreadyUndone, findOperation, isLarge, mayUndo, type PastOperation } from "../find-operation";
import { needsJobToPlan, PREVIEW_JOB, type PreviewResult, queuePreview } from "../preview-job";
import { type PreviewOptions, previewUndo, type UndoPreview } from "../preview-undo";
import { aboutStoppedMail } from "../stop-mail";
import { NOTHING_TO_UNDO } from "../undo-change";
import { UNDO_JOB, type UndoResult } from "../undo-job";
import { undoPath } from "../undo-path";
import { KeptRecords } from "./kept-records";
import { wayBack } from "./way-back";

const PLAN = "plan";

export async function UndoPage(request: PageRequest): Promise<ReactNode> {
  const { t } = request;
  return (
    <NarrowPage request={request} title={t("Undo a change")}>
      {await contentOf(request)}
    </NarrowPage>
  );
}

async function contentOf(request: PageRequest): Promise<ReactNode> {
  const { context, query, t } = request;
  const job = await findOwnJob(context, query.get("job") ?? "");
  if (job?.job !== UNDO_JOB.name) return previewOf(request);
  if (!hasEnded(job)) {
    const { done = 0, total } = job;
    const doing = total ? t("Done {done, number} of {total, number}…", { done, total }) : t("Starting…");
    return <JobProgress request={request} status={job} doing={doing} />;
  }
  const result = job.state === "done" ? (job.result as UndoResult) : { failure: t.text(whyUnfinished(job)) };
  return "failure" in result
    ? previewOf(request, result.failure)
    : ended(request, "success", result.message, result.change);
}

async function previewOf(request: PageRequest, failure?: string): Promise<ReactNode> {
  const { context, query, t } = request;
  try {
    const options = { page: query.get("page"), keptPage: idIn(query.get("kept")) };
    const change = query.get("change") ?? "";
    const operation = await findOperation(context, change);
    const preview = needsJobToPlan(operation)
      ? await previewByJob(request, operation, options)
      : await previewUndo(context, change, options);
    if ("state" in preview)
      return <JobProgress request={request} status={preview} doing={t("Working out what the undo does…")} />;
    if ("failure" in preview) return await ended(request, "warning", preview.failure);
    return (
      <>
        {failure && (
          <Notice tone="danger">
            {failure} {t("Nothing was changed.")}
          </Notice>
        )}
        <Preview request={request} preview={preview} keptPage={options.keptPage ?? 0} />
      </>
    );
  } catch (error) {
    if (!(error instanceof Refusal) || error instanceof NotFound) throw error;
    return error instanceof AlreadyUndone
      ? ended(request, "success", t.text(error.text), error.undo)
      : ended(request, "warning", t.text(error.text));
  }
}

/** The job's id goes into the URL, so that the page finds that job each time that it refreshes. */
async function previewByJob(
  { context, query, url, t }: PageRequest,
  { change }: PastOperation,
  options: PreviewOptions,
): Promise<JobStatus | PreviewResult> {
  const job = await findOwnJob(context, query.get(PLAN) ?? "");
  if (job?.job === PREVIEW_JOB.name) {
    if (!hasEnded(job)) return job;
    const result =
      job.state === "done" ? (job.result as PreviewResult) : { failure: t.text(whyUnfinished(job)) };
    if ("failure" in result || result.operation.change === change) return result;
  }
  const next = new URLSearchParams(query);
  next.set(PLAN, await queuePreview(context, { change, ...options }));
  return redirectTo(`${url.replace(/\?.*/s, "")}?${next}`, "replace");
}

/** `undo` is the id of the undo that has been done. */
async function ended(
  { context, returnUrl, t }: PageRequest,
  tone: "success" | "warning",
  message: string,
  undo?: string,
): Promise<ReactNode> {
  return (
    <div className="card flex flex-col gap-4 p-5">
      <Notice tone={tone}>{message}</Notice>
      <div className="flex flex-wrap gap-2">
        <a href={await wayBack(context, returnUrl)} className="button button-primary">
          {t("Continue")}
        </a>
        {undo && (await mayUndo(context, undo)) && (
          <a href={withReturnUrl(undoPath(context.admin, undo), returnUrl)} className="button">
            {t("Redo")}
          </a>
        )}
      </div>
    </div>
  );
}

function Preview({
  request,
  preview,
  keptPage,
}: {
  request: PageRequest;
  preview: UndoPreview;
  keptPage: number;
}): ReactNode {
  const { context, query, returnUrl, t } = request;
  const { operation, isPossible, summary, kept, effects, stoppedMail, checksum } = preview;
  const change = query.get("change") ?? "";
  const hrefWith = (name: string, value: string | number): string =>
    withReturnUrl(`${undoPath(context.admin, change)}&${name}=${encodeURIComponent(value)}`, returnUrl);
  const hasMoreKept = (keptPage + 1) * KEPT_ON_A_PAGE < kept.count - kept.unseen;
  return (
    <>
      <p className="text-muted">
        {t("It was made by {user} on {time}.", { user: operation.author, time: operation.time })}
      </p>
      {isPossible ? (
        <Part id="undone" title={t("What the undo does")}>
          <ChangeSummaryView
            t={t}
            summary={summary}
            pageHref={isLarge(operation) ? undefined : (page) => hrefWith("page", page)}
          />
        </Part>
      ) : (
        <Notice tone="warning">{t.text(NOTHING_TO_UNDO)}</Notice>
      )}
      {kept.count > 0 && (
        <Part
          id="kept"
          title={t("What stays as it is")}
          count={t("{count, plural, one {# record} other {# records}}", { count: kept.count })}
        >
          <KeptRecords
            t={t}
            kept={kept}
            previous={keptPage > 0 ? `${hrefWith("kept", keptPage - 1)}#kept` : undefined}
            next={hasMoreKept ? `${hrefWith("kept", keptPage + 1)}#kept` : undefined}
          />
        </Part>
      )}
      {effects.length > 0 && (
        <Part id="effects" title={t("What cannot be taken back")}>
          <ChangeSummaryView t={t} summary={{ groups: [], unseen: 0, effects }} />
          {stoppedMail > 0 && <Notice tone="success">{t.text(aboutStoppedMail(stoppedMail))}</Notice>}
        </Part>
      )}
      <div className="flex flex-wrap gap-2">
        {isPossible && (
          <PostButton
            {...postTo(request, "confirmUndo", { change, checksum, [RETURN_URL]: returnUrl ?? "" })}
            className="button-primary"
          >
            {t("Undo the change")}
          </PostButton>
        )}
        <a href={returnUrl ?? context.admin.urls.home} className="button">
          {t("Leave it as it is")}
        </a>
      </div>
    </>
  );
}

function Part({
  id,
  title,
  count,
  children,
}: {
  id: string;
  title: string;
  count?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section id={id} aria-labelledby={`${id}-title`} className="card flex flex-col gap-4 p-5">
      <h2 className="flex items-center gap-2 font-semibold">
        <span id={`${id}-title`}>{title}</span>
        {count && (
          <span className="badge" data-tone="warning">
            {count}
          </span>
        )}
      </h2>
      {children}
    </section>
  );
}
