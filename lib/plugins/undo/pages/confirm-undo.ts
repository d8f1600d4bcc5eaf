import type { Context } from "../../../engine/context";
import { RETURN_URL, safeReturnUrl, withReturnUrl } from "../../../engine/return-url";
import { type Mount, requireContext } from "../../../next/mount";
import { explainFailure } from "../../../web/explain-failure";
import { setFlash } from "../../../web/flash";
import { textIn } from "../../../web/page-props";
import { redirectTo } from "../../../web/request";
import { waitBriefly } from "../../jobs/status";
import { AlreadyUndone, findOperation, isLarge } from "../find-operation";
import { undoChange, type Undone } from "../undo-change";
import { queueUndo, type UndoResult } from "../undo-job";
import { undoPath } from "../undo-path";
import { wayBack } from "./way-back";

/** Whatever keeps the undo from being done leads to its page again, which shows how things are now. */
export async function confirmUndo(mount: Mount, data: FormData): Promise<void> {
  const change = textIn(data, "change");
  const returnUrl = safeReturnUrl(data.get(RETURN_URL));
  let next = withReturnUrl(undoPath(mount.admin, change), returnUrl);
  try {
    const context = await requireContext(mount, next);
    const result = await undoOrQueue(context, change, textIn(data, "checksum"));
    if ("job" in result) next += `&job=${result.job}`;
    else {
      await setFlash({ message: result.message, undo: undoPath(mount.admin, result.change) });
      next = await wayBack(context, returnUrl);
    }
  } catch (error) {
    // The page says that itself.
    if (!(error instanceof AlreadyUndone))
      await setFlash({ message: await explainFailure(error), isRefusal: true });
  }
  return redirectTo(next, "replace");
}

async function undoOrQueue(
  context: Context,
  change: string,
  checksum: string,
): Promise<Omit<Undone, "kept"> | { job: string }> {
  const operation = await findOperation(context, change);
  if (!isLarge(operation)) return undoChange(context, change, { checksum });
  const job = await queueUndo(context, operation, checksum);
  const status = await waitBriefly(context, job);
  const result = status?.state === "done" && (status.result as UndoResult);
  return result && !("failure" in result) ? result : { job };
}
