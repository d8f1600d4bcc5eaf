import type { Metadata } from "next";
import { PageHeader } from "@/components/shell/page-header";
import { ImportProgress } from "@/components/transfer/import-progress";
import { ImportReport } from "@/components/transfer/import-report";
import { PlanForm } from "@/components/transfer/plan-form";
import { UploadFields } from "@/components/transfer/upload-fields";
import { HiddenFields } from "@/components/ui/hidden-fields";
import { Notice } from "@/components/ui/notice";
import { authorize } from "@/lib/engine/access/rules";
import { RETURN_URL, withReturnUrl } from "@/lib/engine/return-url";
import { describeTargets } from "@/lib/engine/transfer/describe-targets";
import { findJob } from "@/lib/engine/transfer/import-jobs";
import { inSentence } from "@/lib/engine/wording";
import { RESOURCE_FIELD } from "@/lib/web/answer";
import { queryOf, returnUrlOf, type RouteProps } from "@/lib/web/page-props";
import { requireResource } from "@/lib/web/request-context";
import { adminPage } from "../../admin-page";
import { PageFlash } from "../../page-flash";
import { importAction } from "./actions";

export const metadata: Metadata = { title: "Import" };

export default adminPage(async (context, props: RouteProps<"resource">) => {
  const [{ resource: name }, query, returnUrl] = await Promise.all([
    props.params,
    queryOf(props),
    returnUrlOf(props),
  ]);
  const resource = requireResource(name);
  authorize(context, resource.model, "create");
  const id = query.get("job");
  const job = id ? await findJob(context, resource, id) : null;
  const outcome = job?.report;
  const report = outcome && !("failure" in outcome) ? outcome : null;
  const targets = await describeTargets(context, resource, report, job?.plan);
  const list = { href: returnUrl ?? resource.path, label: resource.plural };
  return (
    <div className="page max-w-3xl">
      <PageHeader title={`Import ${inSentence(resource.plural)}`} trail={[list]}>
        {job && (
          <a href={withReturnUrl(`${resource.path}/import`, returnUrl)} className="button">
            Choose another file
          </a>
        )}
      </PageHeader>
      <PageFlash />
      {job && !outcome && (
        <ImportProgress done={job.done} total={job.total} isDryRun={job.mode === "dry run"} />
      )}
      {outcome && "failure" in outcome && (
        <Notice tone="danger">{outcome.failure} Nothing was imported.</Notice>
      )}
      <form key={job?.id} action={importAction} autoComplete="off" className="flex flex-col gap-4">
        <HiddenFields
          values={{ [RESOURCE_FIELD]: name, [RETURN_URL]: returnUrl ?? "", job: job?.id ?? "" }}
        />
        {(!job || (outcome && !report)) && <UploadFields targets={targets} />}
        {job && report && (
          <>
            {/* Enter must check again, and not import. */}
            <button name="step" value="check" tabIndex={-1} aria-hidden className="sr-only" />
            <ImportReport
              report={report}
              isDryRun={job.mode === "dry run"}
              list={list}
              refusedHref={`${resource.path}/import/refused?job=${job.id}`}
            />
            {!report.isStored && <PlanForm report={report} plan={job.plan} targets={targets} />}
          </>
        )}
      </form>
    </div>
  );
});
