import type { ReactNode } from "react";
import { Download } from "../../../../components/ui/download";
import { Notice } from "../../../../components/ui/notice";
import { BULK } from "../../../database/job-table";
import { filePath } from "../../../engine/fields/file";
import { msg } from "../../../engine/i18n/translatable";
import { NotFound } from "../../../engine/refusal";
import { withReturnUrl } from "../../../engine/return-url";
import { runBulk } from "../../../next/actions/bulk";
import type { Mount } from "../../../next/mount";
import type { ResourceRequest } from "../../../next/page-request";
import { BulkPage } from "../../../next/pages/bulk";
import { NarrowPage } from "../../../next/pages/narrow-page";
import { UndoButton } from "../../../next/pages/page-flash";
import { leaveAfter } from "../../../next/record-view";
import type { Answer } from "../../../web/answer";
import { leave } from "../../../web/answer-form";
import { deferToJob, resultOfBulk } from "../bulk-job";
import { JobProgress } from "../components/job-progress";
import { findOwnJob, hasEnded, waitBriefly } from "../status";

/** In the URL of a job that changed nothing, it asks for the form with what was typed. */
const AGAIN = "again";

/** A bulk action that has become a job: its progress, and then how it ended. */
export async function BulkJobPage(request: ResourceRequest): Promise<ReactNode> {
  const { context, resource, query, returnUrl, t } = request;
  const status = await findOwnJob(context, query.get("job") ?? "");
  if (status?.job !== BULK) throw new NotFound(msg("There is no such action."));
  const { label, done = 0, total } = status;
  const list = { href: returnUrl ?? resource.path, label: t.text(resource.plural) };
  const result = hasEnded(status) ? resultOfBulk(status, context.user) : null;
  const typing = result && "failure" in result ? result.typing : undefined;
  if (typing && query.has(AGAIN))
    return BulkPage({ ...request, query: new URLSearchParams(typing.page) }, typing.values);
  const doing = total ? t("Done {done, number} of {total, number}…", { done, total }) : t("Starting…");
  return (
    <NarrowPage request={request} title={t.text(label)} trail={[list]}>
      {result ? (
        <div className="card flex flex-col gap-4 p-5">
          {"failure" in result ? (
            <Notice tone="danger">
              {result.failure} {t("Nothing was changed.")}
            </Notice>
          ) : (
            <Notice tone="success">{result.message}</Notice>
          )}
          <div className="flex flex-wrap gap-2">
            {typing && (
              <a
                href={withReturnUrl(`${resource.path}/bulk?job=${status.id}&${AGAIN}=`, returnUrl)}
                className="button button-primary"
              >
                {t("Back to the form")}
              </a>
            )}
            <a href={list.href} className={typing ? "button" : "button button-primary"}>
              {t("Back to the list")}
            </a>
            {"file" in result && result.file && (
              <Download t={t} href={filePath(context.admin.urls, result.file)} />
            )}
            {"redirect" in result && result.redirect && (
              <a href={result.redirect} className="button">
                {t("Continue")}
              </a>
            )}
            {"undo" in result && result.undo && (
              <UndoButton request={request} undo={result.undo} back={list.href} />
            )}
          </div>
        </div>
      ) : (
        <JobProgress request={request} status={status} doing={doing} />
      )}
    </NarrowPage>
  );
}

export function runBulkAsJob(mount: Mount, data: FormData): Promise<Answer> {
  return runBulk(mount, data, {
    defer: deferToJob(data),
    async answer(context, { path }, change, listHref) {
      const job = await waitBriefly(context, change);
      if (!job) return undefined;
      const result = hasEnded(job) ? resultOfBulk(job, context.user) : null;
      return result && "message" in result
        ? leaveAfter(listHref, result)
        : leave(withReturnUrl(`${path}/bulk?job=${job.id}`, listHref), "");
    },
  });
}
