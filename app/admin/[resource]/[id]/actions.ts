"use server";

import { STEP } from "@/lib/engine/forms/names";
import { submitForm } from "@/lib/engine/forms/submit-form";
import { recordPath } from "@/lib/engine/records/titles";
import { RETURN_URL, safeReturnUrl, withReturnUrl } from "@/lib/engine/return-url";
import { type Answer, KEY_FIELD, RESOURCE_FIELD } from "@/lib/web/answer";
import { answerForm, isFromScript, leave, stay } from "@/lib/web/answer-form";
import { textIn } from "@/lib/web/page-props";
import { requireResource } from "@/lib/web/request-context";

export async function saveRecordAction(_previous: Answer | null, data: FormData): Promise<Answer> {
  return answerForm(data, async (context) => {
    const resource = requireResource(textIn(data, RESOURCE_FIELD));
    const key = textIn(data, KEY_FIELD) || null;
    const outcome = await submitForm(context, resource.form, data, { key });
    // Leaving would lose the text of a section that was not saved.
    if (outcome.status === "invalid" || outcome.status === "edited" || outcome.unsaved.length > 0)
      return stay(outcome);

    const returnUrl = safeReturnUrl(data.get(RETURN_URL));
    const { then } = outcome.intent;
    if (then === "leave") return leave(returnUrl ?? resource.path, outcome.message);
    const another = `${resource.path}/new${data.has(STEP) ? "?steps" : ""}`;
    if (then === "another") return leave(withReturnUrl(another, returnUrl), outcome.message);
    if (key !== null && !data.has(STEP) && (await isFromScript())) return stay(outcome);
    return leave(withReturnUrl(recordPath(resource.path, outcome.key ?? "new"), returnUrl), outcome.message);
  });
}
