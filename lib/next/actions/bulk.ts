import { submitForm } from "../../engine";
import { DELETE } from "../../engine/lists/bulk/actions";
import { prepareBulk } from "../../engine/lists/bulk/bulk-form";
import { type Answer, KEY_FIELD, QUERY_FIELD, RESOURCE_FIELD } from "../../web/answer";
import { answerForm, leave, stay } from "../../web/answer-form";
import { textIn } from "../../web/page-props";
import { describeBulk, readBulkRequest } from "../bulk-request";
import { type Mount, requireResource } from "../mount";

export async function runBulk(mount: Mount, data: FormData): Promise<Answer> {
  return answerForm(mount.currentContext, data, async (context) => {
    const resource = requireResource(mount.admin, textIn(data, RESOURCE_FIELD));
    const request = readBulkRequest(resource, new URLSearchParams(textIn(data, QUERY_FIELD)));
    const bulk = await prepareBulk(context, resource, request);
    const outcome = await submitForm(context, bulk.form(textIn(data, KEY_FIELD)), data);
    if (outcome.status === "invalid" || outcome.status === "edited")
      return stay(outcome, (view) => describeBulk(bulk, view));
    return leave(request.listHref, outcome.message, bulk.action.name === DELETE ? outcome.change : undefined);
  });
}
