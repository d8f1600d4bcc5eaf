"use server";

import { deleteRecord } from "@/lib/engine/writes/delete-record";
import { NotFound } from "@/lib/engine/refusal";
import { RETURN_URL, safeReturnUrl } from "@/lib/engine/return-url";
import { KEY_FIELD, RESOURCE_FIELD } from "@/lib/web/answer";
import { explainFailure } from "@/lib/web/explain-failure";
import { redirectWithMessage } from "@/lib/web/flash";
import { textIn } from "@/lib/web/page-props";
import { requireContext, requireResource } from "@/lib/web/request-context";

/** Returns why the record was not deleted. */
export async function deleteRecordAction(_previous: string | null, data: FormData): Promise<string> {
  try {
    const context = await requireContext();
    const resource = requireResource(textIn(data, RESOURCE_FIELD));
    const { message, change } = await deleteRecord(context, resource, textIn(data, KEY_FIELD)).catch(
      (error: unknown) => {
        if (!(error instanceof NotFound)) throw error;
        return { message: `${resource.label} already deleted.`, change: undefined };
      },
    );
    return await redirectWithMessage(safeReturnUrl(data.get(RETURN_URL)) ?? resource.path, message, change);
  } catch (error) {
    return explainFailure(error);
  }
}
