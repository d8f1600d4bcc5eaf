"use server";

import { submitForm } from "@/lib/engine";
import { DELETE } from "@/lib/engine/lists/bulk/actions";
import { prepareBulk } from "@/lib/engine/lists/bulk/bulk-form";
import { type Answer, KEY_FIELD, QUERY_FIELD, RESOURCE_FIELD } from "@/lib/web/answer";
import { answerForm, leave, stay } from "@/lib/web/answer-form";
import { textIn } from "@/lib/web/page-props";
import { requireResource } from "@/lib/web/request-context";
import { describeBulk, readBulkRequest } from "./request";

export async function bulkAction(_previous: Answer | null, data: FormData): Promise<Answer> {
  return answerForm(data, async (context) => {
    const resource = requireResource(textIn(data, RESOURCE_FIELD));
    const request = readBulkRequest(resource, new URLSearchParams(textIn(data, QUERY_FIELD)));
    const bulk = await prepareBulk(context, resource, request);
    const outcome = await submitForm(context, bulk.form(textIn(data, KEY_FIELD)), data);
    if (outcome.status === "invalid" || outcome.status === "edited")
      return stay(outcome, (view) => describeBulk(bulk, view));
    return leave(request.listHref, outcome.message, bulk.action.name === DELETE ? outcome.change : undefined);
  });
}
