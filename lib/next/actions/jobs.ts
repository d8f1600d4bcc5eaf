import type { JobStep } from "../../../components/jobs/job-button";
import { cancelJob, dismissJob, releaseHeldJobs, retryFailedJobs, retryJob } from "../../engine/jobs/manage";
import type { Mount } from "../mount";
import { runStep, type Steps } from "./run-step";

const STEPS: Steps<JobStep> = {
  retry: retryJob,
  cancel: cancelJob,
  dismiss: dismissJob,
  "retry-failed": retryFailedJobs,
  release: releaseHeldJobs,
};

export function changeJob(mount: Mount, data: FormData): Promise<void> {
  return runStep(mount, data, STEPS, "job");
}
