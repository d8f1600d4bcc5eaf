import { modelOf } from "../../engine/model/lookup";
import { EDIT_MODEL } from "../../engine/model/own-names";
import { erase } from "../../engine/trash/erase";
import { explainFailure } from "../../web/explain-failure";
import { setFlash } from "../../web/flash";
import { textIn } from "../../web/page-props";
import { redirectTo } from "../../web/request";
import { type Mount, requireContext } from "../mount";

/** Answers on the log's list, since erasing removes the entry that the button was on. */
export async function eraseFromLog(mount: Mount, data: FormData): Promise<void> {
  try {
    const context = await requireContext(mount);
    await setFlash({ message: await erase(context, { logEntry: textIn(data, "entry") }) });
  } catch (error) {
    await setFlash({ message: await explainFailure(error), isRefusal: true });
  }
  const { resourceOf, schema, urls } = mount.admin;
  return redirectTo(resourceOf(modelOf(schema, EDIT_MODEL))?.path ?? urls.home);
}
