// An action on one record, from each of the three places that have a form for it.
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { filePath } from "../../engine/fields/file";
import { INTENT } from "../../engine/forms/names";
import { submitForm } from "../../engine/forms/submit-form";
import type { FormView } from "../../engine/forms/view";
import { type Translator, translator } from "../../engine/i18n/translate";
import { RUN_FIELD } from "../../engine/lists/actions/names";
import {
  prepareAction,
  pressAction,
  readShownAt,
  type RecordAction,
} from "../../engine/lists/actions/record-actions";
import { type ActionDone, resultOf } from "../../engine/lists/actions/result";
import { recordPath } from "../../engine/records/titles";
import { NotFound, Refusal } from "../../engine/refusal";
import { RETURN_URL, safeReturnUrl, withReturnUrl } from "../../engine/return-url";
import { type Answer, KEY_FIELD, QUERY_FIELD, RESOURCE_FIELD } from "../../web/answer";
import { answerForm, highlighting, stay } from "../../web/answer-form";
import { explainFailure } from "../../web/explain-failure";
import { setEdited, setFlash } from "../../web/flash";
import { textIn } from "../../web/page-props";
import { redirectTo } from "../../web/request";
import { type Mount, requireContext, requireResource } from "../mount";
import { leaveAfter, withRecordExtras } from "../record-view";

/** The action's button is in the record's own form, so what was typed there comes back unsaved. */
export async function runOnRecordPage(
  context: Context,
  resource: Resource,
  key: string,
  data: FormData,
): Promise<Answer> {
  const returnUrl = safeReturnUrl(data.get(RETURN_URL));
  const t = translator(context.user);
  const done = await pressAction(context, resource, key, textIn(data, RUN_FIELD), data).catch(
    (error: unknown) => (error instanceof Refusal ? error : Promise.reject(error as Error)),
  );
  data.set(INTENT, "show");
  const page = recordPath(resource.path, key);
  try {
    const outcome = await submitForm(context, resource.form, data, { key });
    const view = await withRecordExtras(context, resource, await outcome.view());
    if (done instanceof Refusal) return { kind: "view", view: { ...view, errors: [t.text(done.text)] } };
    const { message, redirect, file, undo } = done;
    if ((redirect ?? file) && !view.sections.some(({ unsaved }) => unsaved))
      return await leaveAfter(withReturnUrl(page, returnUrl), done);
    const href = file ? filePath(context.admin.urls, file) : redirect;
    const link = href ? { href, label: t(file ? "Download" : "Continue") } : undefined;
    const saved = { message, link, undo, saved: [], warnings: [], rows: {} };
    return await highlighting(page, () => Promise.resolve({ kind: "view", view: { ...view, saved } }));
  } catch (error) {
    // After this action, the user may no longer read the record.
    if (error instanceof NotFound && !(done instanceof Refusal))
      return leaveAfter(returnUrl ?? resource.path, done);
    throw error;
  }
}

/** Runs an action whose button is in a list's row. */
export async function runOnRow(mount: Mount, data: FormData): Promise<void> {
  let done: ActionDone | undefined;
  try {
    const resource = requireResource(mount.admin, textIn(data, RESOURCE_FIELD));
    const key = textIn(data, KEY_FIELD);
    done = await pressAction(await requireContext(mount), resource, key, textIn(data, RUN_FIELD));
    await setFlash(done);
    await setEdited(recordPath(resource.path, key));
  } catch (error) {
    await setFlash({ message: await explainFailure(error), isRefusal: true });
  }
  return redirectTo(
    done?.redirect ?? safeReturnUrl(data.get(RETURN_URL)) ?? mount.admin.urls.home,
    "replace",
  );
}

export function describeAction({ action, title }: RecordAction, view: FormView, t: Translator): FormView {
  return {
    ...view,
    // For `shownAt`.
    key: String(Date.now()),
    title: t.text(action.label),
    notice: action.confirm && t.text(action.confirm),
    sections: view.sections.map((section) => ({
      ...section,
      label: title,
      layout: action.fields.length > 0 ? section.layout : "heading",
    })),
  };
}

/** Runs an action from its confirmation page. */
export function submitAction(mount: Mount, data: FormData): Promise<Answer> {
  return answerForm(mount.currentContext, data, async (context) => {
    const resource = requireResource(mount.admin, textIn(data, RESOURCE_FIELD));
    const query = new URLSearchParams(textIn(data, QUERY_FIELD));
    const key = query.get("key") ?? "";
    const name = query.get("name") ?? "";
    const prepared = await prepareAction(context, resource, {
      key,
      name,
      shownAt: readShownAt(textIn(data, KEY_FIELD)),
    });
    const outcome = await submitForm(context, prepared.form, data);
    if (outcome.status === "invalid" || outcome.status === "edited")
      return stay(outcome, (view) => describeAction(prepared, view, translator(context.user)));
    const back = safeReturnUrl(query.get(RETURN_URL)) ?? resource.path;
    return highlighting(recordPath(resource.path, key), () => leaveAfter(back, resultOf(name, outcome)));
  });
}
