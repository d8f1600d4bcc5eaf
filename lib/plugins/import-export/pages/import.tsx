import { RedirectType } from "next/navigation";
import type { ReactNode } from "react";
import { HiddenFields } from "../../../../components/ui/hidden-fields";
import { Notice } from "../../../../components/ui/notice";
import { authorize } from "../../../engine/access/rules";
import { Refusal } from "../../../engine/core";
import { uploadsIn } from "../../../engine/forms/read/submission";
import { inSentence, msg } from "../../../engine/i18n/translatable";
import type { Translator } from "../../../engine/i18n/translate";
import { RETURN_URL, withReturnUrl, safeReturnUrl } from "../../../engine/return-url";
import { type Mount, requireContext, requireResource } from "../../../next/mount";
import { postTo, type ResourceRequest } from "../../../next/page-request";
import { NarrowPage } from "../../../next/pages/narrow-page";
import { RESOURCE_FIELD } from "../../../web/answer";
import { explainFailure } from "../../../web/explain-failure";
import { setFlash } from "../../../web/flash";
import { textIn } from "../../../web/page-props";
import { redirectTo } from "../../../web/request";
import { JobProgress } from "../../jobs/components/job-progress";
import type { JobStatus } from "../../jobs/status";
import { undoHref } from "../../operations/offer-undo";
import { findOperation } from "../../operations/operation";
import { ImportReport } from "../components/import-report";
import { isAsChecked, planIn } from "../components/plan-fields";
import { PlanForm } from "../components/plan-form";
import { UploadFields } from "../components/upload-fields";
import { describeTargets } from "../describe-targets";
import { findImport, checkAgain, confirmImport, uploadImport } from "../import-jobs";
import { refusedRowsPath } from "../routes";

export async function ImportPage(request: ResourceRequest): Promise<ReactNode> {
  const { context, resource, query, returnUrl, t } = request;
  authorize(context, resource.model, "create");
  const id = query.get("job");
  const job = id ? await findImport(context, resource, id) : null;
  const isDryRun = job?.mode === "dry run";
  const outcome = job?.report;
  const report = outcome && !("failure" in outcome) ? outcome : null;
  const targets = await describeTargets(context, resource, report, job?.plan);
  const list = { href: returnUrl ?? resource.path, label: t.text(resource.plural) };
  const { action, hidden } = postTo(request, "importStep", {
    [RESOURCE_FIELD]: resource.name,
    [RETURN_URL]: returnUrl ?? "",
    job: job?.id ?? "",
  });
  const operation = await findOperation(context, report?.change ?? "");
  const undo = undoHref(context, operation);
  const title = t("Import {nouns}", { nouns: inSentence(resource.plural) });
  const restart = job && (
    <a href={withReturnUrl(`${resource.path}/import`, returnUrl)} className="button">
      {t("Choose another file")}
    </a>
  );
  return (
    <NarrowPage request={request} title={title} trail={[list]} buttons={restart}>
      {job?.status && (
        <JobProgress
          request={request}
          status={job.status}
          doing={describeProgress(t, job.status, isDryRun)}
        />
      )}
      {outcome && "failure" in outcome && (
        <Notice tone="danger">
          {outcome.failure} {t("Nothing was imported.")}
        </Notice>
      )}
      <form key={job?.id} action={action} autoComplete="off" className="flex flex-col gap-4">
        <HiddenFields values={hidden} />
        {(!job || (outcome && !report)) && <UploadFields t={t} targets={targets} />}
        {job && report && (
          <>
            {/* Enter must check again, and not import. */}
            <button name="step" value="check" tabIndex={-1} aria-hidden className="sr-only" />
            <ImportReport
              t={t}
              report={report}
              isDryRun={isDryRun}
              list={list}
              undoHref={undo && withReturnUrl(undo, list.href)}
              isUndone={Boolean(operation?.undoneBy)}
              refusedHref={refusedRowsPath(context.admin, resource, job.id)}
            />
            {!report.isStored && <PlanForm t={t} report={report} plan={job.plan} targets={targets} />}
          </>
        )}
      </form>
    </NarrowPage>
  );
}

function describeProgress(t: Translator, { done = 0, total }: JobStatus, isDryRun: boolean): string {
  if (!total) return t("Reading the file…");
  return t(
    isDryRun
      ? "Checked {done, number} of {total, number} rows…"
      : "Imported {done, number} of {total, number} rows…",
    { done, total },
  );
}

/** Each step starts a run, and leads to that run's page. */
export async function importStep(mount: Mount, data: FormData): Promise<void> {
  const resource = requireResource(mount.admin, textIn(data, RESOURCE_FIELD));
  const step = textIn(data, "step");
  const job = textIn(data, "job");
  let query = "";
  try {
    const context = await requireContext(mount);
    const file = uploadsIn(data)[0]?.[1];
    if (step === "upload" && !file) throw new Refusal(msg("Choose a file first."));
    const plan = planIn(data);
    const mode = (["all or nothing", "valid only"] as const).find((each) => each === step);
    // Only what has been checked is imported, so with changed choices either button checks again.
    const id = await (file
      ? uploadImport(context, resource, file)
      : mode && isAsChecked(data)
        ? confirmImport(context, resource, job, mode)
        : checkAgain(context, resource, job, plan));
    query = `?job=${id}`;
  } catch (error) {
    await setFlash({ message: await explainFailure(error), isRefusal: true });
  }
  return redirectTo(
    withReturnUrl(`${resource.path}/import${query}`, safeReturnUrl(data.get(RETURN_URL))),
    RedirectType.push,
  );
}
