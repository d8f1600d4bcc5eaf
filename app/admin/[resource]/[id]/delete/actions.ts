"use server";

import { deleteRecord } from "@/lib/engine/records/delete-record";
import { NotFound, Refusal } from "@/lib/engine/refusal";
import { RETURN_URL, safeReturnUrl } from "@/lib/engine/return-url";
import { KEY_FIELD, RESOURCE_FIELD } from "@/lib/web/answer";
import { redirectWithMessage } from "@/lib/web/flash";
import { textIn } from "@/lib/web/page-props";
import { requireContext, requireResource } from "@/lib/web/request-context";

/** Returns why the record was not deleted. */
export async function deleteRecordAction(_previous: string | null, data: FormData): Promise<string> {
  const context = await requireContext();
  const resource = requireResource(textIn(data, RESOURCE_FIELD));
  let done: { message: string; change?: string };
  try {
    done = await deleteRecord(context, resource, textIn(data, KEY_FIELD));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (!(error instanceof NotFound)) return error.message;
    done = { message: `${resource.label} already deleted.` };
  }
  return redirectWithMessage(safeReturnUrl(data.get(RETURN_URL)) ?? resource.path, done.message, done.change);
}
