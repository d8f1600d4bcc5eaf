// What the forms in a related list post to.
import { submitForm } from "../../engine/forms/submit-form";
import { msg } from "../../engine/i18n/translatable";
import { RUN_FIELD } from "../../engine/lists/actions/names";
import { pressAction } from "../../engine/lists/actions/record-actions";
import { recordPath } from "../../engine/records/titles";
import { NotFound } from "../../engine/refusal";
import { RETURN_URL, safeReturnUrl } from "../../engine/return-url";
import { formAction } from "../../next/actions/form-action";
import { editRow } from "../../next/actions/list";
import { requireResource } from "../../next/mount";
import type { Action } from "../../next/plugin";
import { leaveAfter } from "../../next/record-view";
import { KEY_FIELD, RESOURCE_FIELD } from "../../web/answer";
import { highlighting, leave, stay } from "../../web/answer-form";
import { textIn } from "../../web/page-props";
import { keepPosted } from "../../web/posted";
import { RELATION } from "./lists/page-url";
import { requireRelated } from "./lists/view-related";

/** Keeps the record's own form, which is on the same page, from taking the answer for its own. */
function besideRecordForm(action: Action): Action {
  return async (mount, data) => {
    const answer = await action(mount, data);
    await keepPosted("", null);
    return answer;
  };
}

export const editRelatedRow = besideRecordForm(editRow);

export const attachRelated = besideRecordForm(
  formAction(async (context, data) => {
    const resource = requireResource(context.admin, textIn(data, RESOURCE_FIELD));
    const { attach } = requireRelated(context, resource, textIn(data, RELATION));
    if (!attach) throw new NotFound(msg("There is no such action."));
    const key = textIn(data, KEY_FIELD);
    const outcome = await submitForm(context, attach, data, { key });
    if (outcome.status === "invalid" || outcome.status === "edited") return stay(outcome);
    return leave(
      safeReturnUrl(data.get(RETURN_URL)) ?? recordPath(resource.path, key),
      outcome.message,
      outcome.undo,
    );
  }),
);

/** For a script. The core's action redirects, and Next.js would then draw the record's form anew. */
export const runOnRelatedRow = formAction(async (context, data) => {
  const resource = requireResource(context.admin, textIn(data, RESOURCE_FIELD));
  const key = textIn(data, KEY_FIELD);
  const done = await pressAction(context, resource, key, textIn(data, RUN_FIELD));
  const back = safeReturnUrl(data.get(RETURN_URL)) ?? resource.path;
  return highlighting(recordPath(resource.path, key), () => leaveAfter(back, done));
});
