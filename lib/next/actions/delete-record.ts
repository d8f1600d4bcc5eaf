import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { asLabel, msg } from "../../engine/i18n/translatable";
import { NotFound } from "../../engine/refusal";
import { RETURN_URL, safeReturnUrl } from "../../engine/return-url";
import { deleteRecord } from "../../engine/writes/delete-record";
import { KEY_FIELD, RESOURCE_FIELD } from "../../web/answer";
import { explainFailure } from "../../web/explain-failure";
import { redirectWithMessage } from "../../web/flash";
import { textIn } from "../../web/page-props";
import { type Mount, requireContext, requireResource } from "../mount";

/** Returns why the record was not deleted. A plugin may give its own `remove`. */
export async function deleteOne(
  mount: Mount,
  data: FormData,
  remove = (context: Context, resource: Resource, key: string): ReturnType<typeof deleteRecord> =>
    deleteRecord(context, resource, key),
): Promise<string> {
  try {
    const context = await requireContext(mount);
    const resource = requireResource(mount.admin, textIn(data, RESOURCE_FIELD));
    const { message, change } = await remove(context, resource, textIn(data, KEY_FIELD)).catch(
      (error: unknown) => {
        if (!(error instanceof NotFound)) throw error;
        return {
          message: msg("{label} already deleted.", { label: asLabel(resource.label) }),
          change: undefined,
        };
      },
    );
    return await redirectWithMessage(safeReturnUrl(data.get(RETURN_URL)) ?? resource.path, message, change);
  } catch (error) {
    return explainFailure(error);
  }
}
