// A bulk action on many records. The job gets the confirmed keys and the typed text, and submits the same form.
import { randomUUID } from "node:crypto";
import { BULK } from "../../database/job-table";
import type { Context } from "../../engine/context";
import { Submission, uploadsIn } from "../../engine/forms/read/submission";
import { submitForm } from "../../engine/forms/submit-form";
import { problemsOf } from "../../engine/forms/view-fields";
import { countOf, labelled, msg } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { findAction } from "../../engine/lists/actions/actions";
import { applyBulk, bulkForm } from "../../engine/lists/actions/apply-bulk";
import type { Defer } from "../../engine/lists/actions/bulk-form";
import { type ActionDone, resultOf } from "../../engine/lists/actions/result";
import { listQuery } from "../../engine/lists/list-query";
import { decodeKey, keyOf } from "../../engine/model/keys";
import type { Row } from "../../engine/model/metadata";
import type { Locale } from "../../engine/user";
import { QUERY_FIELD } from "../../web/answer";
import { enqueueLongJob } from "./enqueue";
import { resourceOfJob } from "./resource-of-job";
import { type JobStatus, whyUnfinished } from "./status";

interface Payload {
  resource: string;
  action: string;
  /** The query string of the list's URL. Stored jobs have it under this name. */
  address: string;
  keys: string[];
  typed: [name: string, text: string][];
  /** The query string of the page that was confirmed. Older jobs lack it. */
  page?: string;
}

/** The page that was confirmed, and its texts by input name. */
interface Typing {
  page: string;
  values: Record<string, string>;
}

export type BulkResult = ActionDone | { failure: string; typing?: Typing };

/** An action on more records than this is a job. */
const MOST_IN_REQUEST = 500;

/** Given what was typed into a bulk action's form, leaves many records to a job, whose id is the save's `change`. */
export function deferToJob(data: FormData): Defer {
  return async (context, { resource, action, keys }, searchParams) => {
    const typed = Submission.from(data);
    // A job's payload can hold no upload, and must hold no password. With one, the action runs within its request.
    const fitsPayload =
      uploadsIn(data).length === 0 && typed.withoutSecrets().pairs.length === typed.pairs.length;
    // What a preview shows must be done at once, both in its dry run and when it is confirmed.
    if (context.isDryRun ?? context.isPreviewed) return false;
    if (keys.length <= MOST_IN_REQUEST || !fitsPayload) return false;
    const payload: Payload = {
      resource: resource.name,
      action: action.name,
      address: searchParams.toString(),
      keys: keys.map((row) => keyOf(resource.model, row)),
      typed: typed.pairs.filter(([name]) => name.startsWith("values.")),
      page: typed.text(QUERY_FIELD),
    };
    const label = labelled(action.label, countOf(resource, keys.length));
    const subject = { model: resource.model.name };
    await enqueueLongJob(context, { id: context.change ?? randomUUID(), job: BULK, label, payload, subject });
    return true;
  };
}

export async function runBulkJob(
  context: Context,
  payload: Payload,
  onProgress: (done: number, total: number) => void,
): Promise<BulkResult> {
  const resource = resourceOfJob(context, payload.resource);
  const { list, where } = await listQuery(context, resource, new URLSearchParams(payload.address));
  const action = findAction(list, payload.action);
  if (!action) return { failure: translate(msg("Your role no longer has this action."), context.user) };

  const keys = payload.keys.flatMap<Row>((key) => decodeKey(resource.model, key) ?? []);
  const work = { resource, action, keys, where, section: await action.sectionFor?.(context, keys) };
  const form = bulkForm(context, work, "", (saving, values) => applyBulk(saving, work, values, onProgress));
  const data = new FormData();
  for (const [name, text] of payload.typed) data.append(name, text);
  data.append("save", "");
  const outcome = await submitForm(context, form, data);
  if (outcome.status === "saved") return resultOf(action.name, outcome);
  const { errors, sections } = await outcome.view();
  const failure = [...errors, ...problemsOf(sections).map(({ message }) => message)].join(" ");
  return { failure, typing: typingOf(payload) };
}

/** A job loses its payload when it ends, so a refusal keeps this in its result. */
function typingOf({ page, typed }: Payload): Typing | undefined {
  if (page === undefined || typed.length === 0) return undefined;
  const submission = new Submission(typed);
  // An input that takes several values reads them from the lines of one text too.
  const texts = submission.names().map((name) => [name, submission.all(name).filter(Boolean).join("\n")]);
  return { page, values: Object.fromEntries(texts) as Typing["values"] };
}

/** For a job that has ended. */
export function resultOfBulk(status: JobStatus, reader: Locale): BulkResult {
  return status.state === "done"
    ? (status.result as BulkResult)
    : { failure: translate(whyUnfinished(status), reader) };
}
