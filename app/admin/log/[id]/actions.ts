"use server";

import { redirect } from "next/navigation";
import { erase } from "@/lib/engine/trash/erase";
import { explainFailure } from "@/lib/web/explain-failure";
import { setFlash } from "@/lib/web/flash";
import { textIn } from "@/lib/web/page-props";
import { requireContext } from "@/lib/web/request-context";

/** Answers on the log's list, since erasing removes the entry that the button was on. */
export async function eraseFromLogAction(data: FormData): Promise<void> {
  try {
    const context = await requireContext();
    await setFlash({ message: await erase(context, { logEntry: textIn(data, "entry") }) });
  } catch (error) {
    await setFlash({ message: explainFailure(error), isRefusal: true });
  }
  redirect("/admin/log");
}
