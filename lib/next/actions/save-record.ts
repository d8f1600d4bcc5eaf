import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { INTENT, PROBE, SAVE_AND_NEXT, STEP } from "../../engine/forms/names";
import { isQuestion } from "../../engine/forms/read/intent";
import { type Outcome, submitForm } from "../../engine/forms/submit-form";
import { EDIT, TAB, withTab } from "../../engine/forms/tabs";
import type { FormView } from "../../engine/forms/view";
import { msg, sentences } from "../../engine/i18n/translatable";
import { RUN_FIELD } from "../../engine/lists/actions/names";
import { queryIn } from "../../engine/lists/list-state";
import { findNeighbour } from "../../engine/lists/neighbour";
import { findSurvivor } from "../../engine/records/by-key-or-lookup";
import { recordPath } from "../../engine/records/titles";
import { NotFound } from "../../engine/refusal";
import { RETURN_URL, safeReturnUrl, withReturnUrl } from "../../engine/return-url";
import { type Answer, KEY_FIELD, RESOURCE_FIELD } from "../../web/answer";
import { answerForm, failure, highlighting, isFromScript, leave, stay } from "../../web/answer-form";
import { textIn } from "../../web/page-props";
import { type Mount, requireResource } from "../mount";
import { withRecordExtras } from "../record-view";
import { runOnRecordPage } from "./record-action";

/** What a record's form posts, besides its values. */
interface SaveRequest {
  context: Context;
  resource: Resource;
  data: FormData;
  /** Null on a create page. */
  key: string | null;
  returnUrl: string | null;
}

type Saved = Extract<Outcome<unknown>, { status: "saved" | "repeated" | "proposed" }>;

export async function saveRecord(mount: Mount, data: FormData): Promise<Answer> {
  return answerForm(mount.currentContext, data, async (context) => {
    const resource = requireResource(mount.admin, textIn(data, RESOURCE_FIELD));
    const key = textIn(data, KEY_FIELD) || null;
    const request = { context, resource, data, key, returnUrl: safeReturnUrl(data.get(RETURN_URL)) };
    return saveOrRunAction(request).catch((error: unknown) => explainIfMerged(request, error));
  });
}

async function saveOrRunAction(request: SaveRequest): Promise<Answer> {
  const { context, resource, data, key } = request;
  if (key !== null && data.has(RUN_FIELD)) return runOnRecordPage(context, resource, key, data);

  // Look this up before saving, since the save may move the record within its list.
  const nextKey = await findNextRecord(request);
  const outcome = await submitForm(context, resource.form, data, { key });
  if (outcome.status === "invalid" || outcome.status === "edited") return showForm(request, outcome);
  if (outcome.status === "proposed") return answerSave(request, outcome, nextKey);
  return highlighting(savedPath(request, outcome), () => answerSave(request, outcome, nextKey));
}

/** A colleague may have merged the record into another while its page was open. */
async function explainIfMerged(
  { context, resource, data, key, returnUrl }: SaveRequest,
  error: unknown,
): Promise<Answer> {
  const survivor = error instanceof NotFound && key && (await findSurvivor(context, resource.model, key));
  if (!survivor) throw error;
  return failure(data, sentences(msg("This record was merged into another."), msg("Nothing was saved.")), {
    mergedInto: withReturnUrl(recordPath(resource.path, survivor), returnUrl),
  });
}

/** For "Save and next": the key of the following record in the list that the user came from. */
async function findNextRecord(request: SaveRequest): Promise<string | null> {
  const { context, resource, data, key, returnUrl } = request;
  if (key === null || data.get(INTENT) !== SAVE_AND_NEXT) return null;
  const query = queryIn(returnUrl, resource.path) ?? new URLSearchParams();
  return findNeighbour(context, resource, query, key, "next");
}

async function answerSave(request: SaveRequest, outcome: Saved, nextKey: string | null): Promise<Answer> {
  try {
    if (staysOnPage(request, outcome)) return await showForm(request, outcome);
    return await leave(urlAfterSave(request, outcome, nextKey), outcome.message, outcome.undo);
  } catch (error) {
    // After this save the user may no longer read the record, as when it was assigned to another team.
    if (error instanceof NotFound) return leave(listUrl(request), outcome.message, outcome.undo);
    throw error;
  }
}

function staysOnPage({ resource, data, key }: SaveRequest, { intent, unsaved, status }: Saved): boolean {
  // Leaving would lose the text of a section that was not saved.
  if (unsaved.length > 0 || data.has(PROBE)) return true;
  if (textIn(data, EDIT) || status === "proposed") return false;
  // With JavaScript, a create page becomes the record's page in place, unless that page also has panels.
  const canBeRecordPage = !data.has(STEP) && (key !== null || !resource.hasPanels);
  return intent.then === "stay" && canBeRecordPage && isFromScript();
}

function urlAfterSave(request: SaveRequest, outcome: Saved, nextKey: string | null): string {
  const { resource, data, returnUrl } = request;
  const pageAt = (path: string): string => withReturnUrl(withTab(path, textIn(data, TAB)), returnUrl);
  switch (outcome.intent.then) {
    case "stay":
      if (outcome.status === "proposed") return outcome.proposal.url;
      // The form for one section has no way of staying.
      return pageAt(savedPath(request, outcome) + (data.get(EDIT) === "" ? `?${EDIT}=` : ""));
    case "another":
      return withReturnUrl(`${resource.path}/new${data.has(STEP) ? "?steps" : ""}`, returnUrl);
    case "leave":
      if (nextKey !== null) return pageAt(recordPath(resource.path, nextKey));
      return data.has(EDIT) && outcome.key !== null && !data.has(INTENT)
        ? pageAt(savedPath(request, outcome))
        : listUrl(request);
  }
}

function showForm({ context, resource }: SaveRequest, outcome: Outcome<unknown>): Promise<Answer> {
  // A live form asks at every pause in typing, and takes only fields from the answer.
  if (isQuestion(outcome.intent)) return stay(outcome);
  return stay(outcome, (view: FormView) => withRecordExtras(context, resource, view));
}

function savedPath({ resource }: SaveRequest, { key }: Saved): string {
  return recordPath(resource.path, key ?? "new");
}

function listUrl({ resource, returnUrl }: SaveRequest): string {
  return returnUrl ?? resource.path;
}
