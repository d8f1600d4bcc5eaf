import type { ReactNode } from "react";
import type { JobState, JobStatus } from "../../lib/engine/jobs/status";
import type { GroupName, JobGroup } from "../../lib/engine/jobs/view-jobs";
import { formatCount } from "../../lib/engine/wording";
import { JobButton, type JobStep, type JobTarget } from "./job-button";

type Button = [step: JobStep, label: string];

const GROUPS: Record<GroupName, { heading: string; tone?: string; help?: string; forAll?: Button }> = {
  failed: { heading: "Failed", tone: "danger", forAll: ["retry-failed", "Retry all"] },
  held: {
    heading: "Held since a restore",
    tone: "warning",
    help: "The original database may have run these since its backup. Release them only if this one has taken its place, and cancel any that must not run twice.",
    forAll: ["release", "Release all"],
  },
  running: { heading: "Running", tone: "accent" },
  waiting: { heading: "Waiting" },
  ended: { heading: "Ended in the last week" },
};

const CANCEL: Button = ["cancel", "Cancel"];

const STATES: Record<JobState, { when: (time: string) => string; buttons: Button[] }> = {
  failed: {
    when: (time) => `Failed on ${time}`,
    buttons: [
      ["retry", "Retry"],
      ["dismiss", "Dismiss"],
    ],
  },
  held: { when: () => "On hold", buttons: [["retry", "Run now"], CANCEL] },
  running: { when: (time) => `Started on ${time}`, buttons: [CANCEL] },
  waiting: { when: (time) => `Due on ${time}`, buttons: [["retry", "Run now"], CANCEL] },
  done: { when: (time) => `Ended on ${time}`, buttons: [] },
  cancelled: { when: (time) => `Cancelled on ${time}`, buttons: [["retry", "Retry"]] },
};

interface Props {
  group: JobGroup;
  target: JobTarget;
  formatTime: (time: Date) => string;
}

export function JobGroupCard({
  group: { name, count, jobs, nextPage },
  target,
  formatTime,
}: Props): ReactNode {
  const { heading, tone, help, forAll } = GROUPS[name];
  return (
    <section aria-labelledby={`jobs-${name}`} className="card divide-y">
      <div className="flex flex-wrap items-center gap-2 px-4 py-2.5">
        <h2 id={`jobs-${name}`} className="flex min-h-8 items-center font-semibold">
          {heading}
        </h2>
        <span className="mr-auto">
          <span className="badge" data-tone={tone}>
            {formatCount(count)}
          </span>
        </span>
        {forAll && (
          <JobButton target={target} step={forAll[0]}>
            {forAll[1]}
          </JobButton>
        )}
        {help && <p className="text-muted basis-full">{help}</p>}
      </div>
      <ul className="divide-y">
        {jobs.map((job) => (
          <JobRow key={job.id} job={job} target={target} formatTime={formatTime} />
        ))}
      </ul>
      {nextPage && (
        <div className="px-4 py-2.5">
          <a href={`?state=${name}&page=${nextPage}`} className="button">
            Show more
          </a>
        </div>
      )}
    </section>
  );
}

function JobRow({ job, target, formatTime }: Omit<Props, "group"> & { job: JobStatus }): ReactNode {
  const { id, label, state, userName, failures, at, error, done = 0, total } = job;
  const failure = (job.result as { failure?: string } | undefined)?.failure;
  const reason = failure ? `It changed nothing. ${failure}` : error;
  const details = [
    STATES[state].when(formatTime(at)),
    userName === null ? "Scheduled" : `Queued by ${userName}`,
    failures > 0 && (failures === 1 ? "1 failed attempt" : `${failures} failed attempts`),
    state === "running" && total && `${formatCount(done)} of ${formatCount(total)}`,
  ];
  return (
    <li className="flex flex-wrap items-center gap-2 px-4 py-2.5">
      <div className="min-w-0 flex-1 basis-48 space-y-0.5">
        <p className="font-medium wrap-anywhere">{label}</p>
        <p className="text-muted text-xs">{details.filter(Boolean).join(" · ")}</p>
        {reason && <p className="text-danger text-xs wrap-anywhere">{reason}</p>}
        {state === "running" && Boolean(total) && (
          <progress
            aria-label={`Progress of ${label}`}
            className="progress mt-1.5 max-w-64"
            value={done}
            max={total}
          />
        )}
      </div>
      <div className="flex gap-2 empty:hidden">
        {STATES[state].buttons.map(([step, text], index) => (
          <JobButton
            key={step}
            target={target}
            step={step}
            job={id}
            className={index > 0 ? "button-quiet" : ""}
          >
            {text}
          </JobButton>
        ))}
      </div>
    </li>
  );
}
