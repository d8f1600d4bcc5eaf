import { msg } from "../../engine/i18n/translatable";
import { type Steps, runStep } from "../../next/actions/run-step";
import type { WebPlugin } from "../../next/plugin";
import type { JobStep } from "./components/job-group";
import { retryJob, cancelJob, dismissJob, retryFailedJobs, releaseHeldJobs } from "./manage";
import { BulkJobPage, runBulkAsJob } from "./pages/bulk-job";
import { JobsPage } from "./pages/jobs";

const STEPS: Steps<JobStep> = {
  retry: retryJob,
  cancel: cancelJob,
  dismiss: dismissJob,
  "retry-failed": retryFailedJobs,
  release: releaseHeldJobs,
};

export const web: WebPlugin = {
  pages: {
    jobs: {
      title: msg("Jobs"),
      render: JobsPage,
      sidebar: { icon: "timer", group: msg("Settings"), otherLabel: msg("Background jobs") },
    },
  },
  resourcePages: {
    bulk: {
      title: msg("Change many"),
      render: BulkJobPage,
      roles: "all",
      messages: ["list", "form"],
      form: "adminAction",
      when: ({ query }) => query.has("job"),
    },
  },
  actions: { changeJob: (mount, data) => runStep(mount, data, STEPS, "job"), runBulk: runBulkAsJob },
};
