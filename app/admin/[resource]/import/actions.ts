"use server";

import { redirect, RedirectType } from "next/navigation";
import { isAsChecked, planIn } from "@/components/transfer/plan-fields";
import { Refusal } from "@/lib/engine";
import { uploadsIn } from "@/lib/engine/forms/read/store-uploads";
import { RETURN_URL, safeReturnUrl, withReturnUrl } from "@/lib/engine/return-url";
import { checkAgain, confirmImport, uploadImport } from "@/lib/engine/transfer/import-jobs";
import { RESOURCE_FIELD } from "@/lib/web/answer";
import { explainFailure } from "@/lib/web/explain-failure";
import { setFlash } from "@/lib/web/flash";
import { textIn } from "@/lib/web/page-props";
import { requireContext, requireResource } from "@/lib/web/request-context";

/** Each step starts a run, and leads to that run's page. */
export async function importAction(data: FormData): Promise<void> {
  const resource = requireResource(textIn(data, RESOURCE_FIELD));
  const [step, job] = [textIn(data, "step"), textIn(data, "job")];
  let query = "";
  try {
    const context = await requireContext();
    const file = uploadsIn(data)[0]?.[1];
    if (step === "upload" && !file) throw new Refusal("Choose a file first.");
    const plan = planIn(data);
    const mode = (["all or nothing", "valid only"] as const).find((each) => each === step);
    // Only what has been checked is imported, so with changed choices either button checks again.
    const id = await (file
      ? uploadImport(context, resource, file)
      : mode && isAsChecked(data)
        ? confirmImport(context, resource, job, mode)
        : checkAgain(context, resource, job, plan));
    query = `?job=${id}`;
  } catch (error) {
    await setFlash({ message: explainFailure(error), isRefusal: true });
  }
  redirect(
    withReturnUrl(`${resource.path}/import${query}`, safeReturnUrl(data.get(RETURN_URL))),
    RedirectType.push,
  );
}
