import type { JobStep } from "../../../components/jobs/job-button";
import type { Context } from "../../engine/context";
import { type Message, msg } from "../../engine/i18n/translatable";
import { cancelJob, dismissJob, releaseHeldJobs, retryFailedJobs, retryJob } from "../../engine/jobs/manage";
import { named } from "../../engine/model/lookup";
import { Refusal } from "../../engine/refusal";
import { RETURN_URL, safeReturnUrl } from "../../engine/return-url";
import { explainFailure } from "../../web/explain-failure";
import { setFlash } from "../../web/flash";
import { textIn } from "../../web/page-props";
import { redirectTo } from "../../web/request";
import { type Mount, requireContext } from "../mount";

const STEPS: Record<JobStep, (context: Context, id: string) => Promise<Message>> = {
  retry: retryJob,
  cancel: cancelJob,
  dismiss: dismissJob,
  "retry-failed": retryFailedJobs,
  release: releaseHeldJobs,
};

export async function changeJob(mount: Mount, data: FormData): Promise<void> {
  try {
    const context = await requireContext(mount);
    const step = named(STEPS, textIn(data, "step"));
    if (!step) throw new Refusal(msg("That is nothing that can be done to a job."));
    const message = await step(context, textIn(data, "job"));
    // The page of an import or a bulk action says how its job ended.
    if (!data.has("quiet")) await setFlash({ message });
  } catch (error) {
    await setFlash({ message: await explainFailure(error), isRefusal: true });
  }
  return redirectTo(safeReturnUrl(data.get(RETURN_URL)) ?? mount.admin.urls.home, "replace");
}
