import { INTENT, PROBE, SAVE_AND_NEXT, STEP } from "../../engine/forms/names";
import { submitForm } from "../../engine/forms/submit-form";
import type { FormView } from "../../engine/forms/view";
import { RUN_FIELD } from "../../engine/lists/actions/names";
import { queryIn } from "../../engine/lists/list-state";
import { findNeighbour } from "../../engine/lists/neighbour";
import { recordPath } from "../../engine/records/titles";
import { NotFound } from "../../engine/refusal";
import { RETURN_URL, safeReturnUrl, withReturnUrl } from "../../engine/return-url";
import { type Answer, KEY_FIELD, RESOURCE_FIELD } from "../../web/answer";
import { answerForm, highlighting, isFromScript, leave, stay } from "../../web/answer-form";
import { textIn } from "../../web/page-props";
import { type Mount, requireResource } from "../mount";
import { withRecordExtras } from "../record-view";
import { runOnRecordPage } from "./record-action";

export async function saveRecord(mount: Mount, data: FormData): Promise<Answer> {
  return answerForm(mount.currentContext, data, async (context) => {
    const resource = requireResource(mount.admin, textIn(data, RESOURCE_FIELD));
    const key = textIn(data, KEY_FIELD) || null;
    const returnUrl = safeReturnUrl(data.get(RETURN_URL));
    const show = (view: FormView): Promise<FormView> => withRecordExtras(context, resource, view);
    if (key !== null && data.has(RUN_FIELD)) return runOnRecordPage(context, resource, key, data);
    // Found first, since the save may move the record within its list.
    const following =
      key !== null && data.get(INTENT) === SAVE_AND_NEXT
        ? await findNeighbour(
            context,
            resource,
            queryIn(returnUrl, resource.path) ?? new URLSearchParams(),
            key,
            "next",
          )
        : null;
    const outcome = await submitForm(context, resource.form, data, { key });
    if (outcome.status === "invalid" || outcome.status === "edited") return stay(outcome, show);

    const record = recordPath(resource.path, outcome.key ?? "new");
    const isWizard = data.has(STEP);
    const next = {
      leave:
        following === null
          ? (returnUrl ?? resource.path)
          : withReturnUrl(recordPath(resource.path, following), returnUrl),
      another: withReturnUrl(`${resource.path}/new${isWizard ? "?steps" : ""}`, returnUrl),
      stay: withReturnUrl(record, returnUrl),
    }[outcome.intent.then];
    // A create page can become the record's own, unless that also has lists.
    const isAlreadyThere =
      outcome.intent.then === "stay" &&
      (key !== null || resource.related.length === 0) &&
      !isWizard &&
      isFromScript();
    // Leaving would lose the text of a section that was not saved.
    const stays = isAlreadyThere || data.has(PROBE) || outcome.unsaved.length > 0;
    return highlighting(record, () =>
      (stays ? stay(outcome, show) : leave(next, outcome.message)).catch((error: unknown) => {
        // The save has handed the record over to others.
        if (error instanceof NotFound) return leave(returnUrl ?? resource.path, outcome.message);
        throw error;
      }),
    );
  });
}
