import type { ViewRefusal } from "../../../components/list/view-tabs";
import { submitForm } from "../../engine/core";
import { normalizeLines } from "../../engine/fields/input-text";
import { seenName } from "../../engine/forms/names";
import { fingerprint } from "../../engine/forms/read/fingerprint";
import { queryIn } from "../../engine/lists/list-state";
import { asRowEditor } from "../../engine/lists/row-editor";
import { deleteView, saveView, SharedViewExists } from "../../engine/lists/saved-views";
import { recordPath } from "../../engine/records/titles";
import { RETURN_URL, safeReturnUrl } from "../../engine/return-url";
import { type Answer, KEY_FIELD, RESOURCE_FIELD, WAS_FIELD } from "../../web/answer";
import { answerForm, highlighting, leave, stay } from "../../web/answer-form";
import { explainFailure } from "../../web/explain-failure";
import { redirectWithMessage } from "../../web/flash";
import { textIn } from "../../web/page-props";
import { type Mount, requireContext, requireResource } from "../mount";

export async function editRow(mount: Mount, data: FormData): Promise<Answer> {
  return answerForm(mount.currentContext, data, async (context) => {
    const resource = requireResource(mount.admin, textIn(data, RESOURCE_FIELD));
    const key = textIn(data, KEY_FIELD);
    const [, input, was = ""] = /^([^=]+)=(.*)$/s.exec(textIn(data, WAS_FIELD)) ?? [];
    if (input) data.set(seenName(input), fingerprint(normalizeLines(was)));

    const outcome = await submitForm(context, resource.form, data, { key });
    if (outcome.status === "invalid" || outcome.status === "edited")
      return stay(outcome, (view) => asRowEditor(resource, view));
    const list = safeReturnUrl(data.get(RETURN_URL)) ?? resource.path;
    return highlighting(recordPath(resource.path, key), () => leave(list, outcome.message, outcome.undo));
  });
}

/** Saves the list as a view, or deletes one. Returns why it could not. */
export async function changeView(mount: Mount, data: FormData): Promise<ViewRefusal> {
  const typed = { name: textIn(data, "name"), shared: data.has("shared") };
  try {
    const context = await requireContext(mount);
    const resource = requireResource(mount.admin, textIn(data, RESOURCE_FIELD));
    const list = safeReturnUrl(data.get(RETURN_URL)) ?? resource.path;
    const view = {
      ...typed,
      edited: Number(textIn(data, "edited")),
      confirmed: Number(textIn(data, "confirmed")),
    };
    const message = data.has("delete")
      ? await deleteView(context, Number(textIn(data, "delete")))
      : await saveView(context, resource, queryIn(list, resource.path) ?? new URLSearchParams(), view);
    return await redirectWithMessage(list, message);
  } catch (error) {
    const namesake =
      error instanceof SharedViewExists ? { id: error.id, mayReplace: error.mayReplace } : undefined;
    return { ...typed, message: await explainFailure(error), namesake };
  }
}
