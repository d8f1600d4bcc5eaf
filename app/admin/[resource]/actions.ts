"use server";

import { submitForm } from "@/lib/engine";
import { fingerprint } from "@/lib/engine/forms/read/fingerprint";
import { seenName } from "@/lib/engine/forms/names";
import { normalizeLines } from "@/lib/engine/fields/input-text";
import { queryIn } from "@/lib/engine/lists/list-state";
import { asRowEditor } from "@/lib/engine/lists/row-editor";
import { deleteView, saveView } from "@/lib/engine/lists/saved-views";
import { recordPath } from "@/lib/engine/records/titles";
import { RETURN_URL, safeReturnUrl } from "@/lib/engine/return-url";
import { type Answer, KEY_FIELD, RESOURCE_FIELD, WAS_FIELD } from "@/lib/web/answer";
import { answerForm, highlighting, leave, stay } from "@/lib/web/answer-form";
import { explainFailure } from "@/lib/web/explain-failure";
import { redirectWithMessage } from "@/lib/web/flash";
import { textIn } from "@/lib/web/page-props";
import { requireContext, requireResource } from "@/lib/web/request-context";

export async function editRowAction(_previous: Answer | null, data: FormData): Promise<Answer> {
  return answerForm(data, async (context) => {
    const resource = requireResource(textIn(data, RESOURCE_FIELD));
    const key = textIn(data, KEY_FIELD);
    const [, input, was = ""] = /^([^=]+)=(.*)$/s.exec(textIn(data, WAS_FIELD)) ?? [];
    if (input) data.set(seenName(input), fingerprint(normalizeLines(was)));

    const outcome = await submitForm(context, resource.form, data, { key });
    if (outcome.status === "invalid" || outcome.status === "edited")
      return stay(outcome, (view) => asRowEditor(resource, view));
    const list = safeReturnUrl(data.get(RETURN_URL)) ?? resource.path;
    return highlighting(recordPath(resource.path, key), () => leave(list, outcome.message));
  });
}

/** Saves the list as a view, or deletes one. Returns why it could not. */
export async function changeViewAction(_previous: string | null, data: FormData): Promise<string> {
  try {
    const context = await requireContext();
    const resource = requireResource(textIn(data, RESOURCE_FIELD));
    const list = safeReturnUrl(data.get(RETURN_URL)) ?? resource.path;
    const view = { name: textIn(data, "name"), shared: data.has("shared") };
    const message = data.has("delete")
      ? await deleteView(context, Number(textIn(data, "delete")))
      : await saveView(context, resource, queryIn(list, resource.path) ?? new URLSearchParams(), view);
    return await redirectWithMessage(list, message);
  } catch (error) {
    return explainFailure(error);
  }
}
