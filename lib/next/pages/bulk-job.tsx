import type { ReactNode } from "react";
import { TrashButtons } from "../../../components/history/trash-buttons";
import { JobProgress } from "../../../components/jobs/job-progress";
import { PageHeader } from "../../../components/shell/page-header";
import { Notice } from "../../../components/ui/notice";
import { BULK } from "../../engine/jobs/names";
import { findOwnJob, hasEnded } from "../../engine/jobs/status";
import { resultOfBulk } from "../../engine/lists/bulk/bulk-job";
import { NotFound } from "../../engine/refusal";
import { RETURN_URL } from "../../engine/return-url";
import { formatCount } from "../../engine/wording";
import { PageFlash } from "./page-flash";
import { postTo, type ResourceRequest } from "./page-request";

/** A bulk action that has become a job: its progress, and then how it ended. */
export async function BulkJobPage(request: ResourceRequest): Promise<ReactNode> {
  const { context, resource, query, address, returnUrl } = request;
  const status = await findOwnJob(context, query.get("job") ?? "");
  if (status?.job !== BULK) throw new NotFound("There is no such action.");
  const { label, done = 0, total } = status;
  const list = { href: returnUrl ?? resource.path, label: resource.plural };
  const result = hasEnded(status) ? resultOfBulk(status) : null;
  return (
    <div className="page max-w-3xl">
      <PageHeader title={label} trail={[list]} />
      <PageFlash request={request} />
      {result ? (
        <div className="card flex flex-col gap-4 p-5">
          {"failure" in result ? (
            <Notice tone="danger">{result.failure} Nothing was changed.</Notice>
          ) : (
            <Notice tone="success">{result.message}</Notice>
          )}
          <div className="flex flex-wrap gap-2">
            <a href={list.href} className="button button-primary">
              Back to the list
            </a>
            {"undo" in result && result.undo && (
              <TrashButtons
                {...postTo(request, "restoreOrErase", { change: result.undo, [RETURN_URL]: list.href })}
                restoreLabel="Undo"
              />
            )}
          </div>
        </div>
      ) : (
        <JobProgress
          status={status}
          doing={total ? `Done ${formatCount(done)} of ${formatCount(total)}…` : "Starting…"}
          target={postTo(request, "changeJob", { [RETURN_URL]: address, quiet: "" })}
        />
      )}
    </div>
  );
}
