"use server";

import { redirect } from "next/navigation";
import { Refusal } from "@/lib/engine";
import { erase } from "@/lib/engine/trash/erase";
import { setFlash } from "@/lib/web/flash";
import { textIn } from "@/lib/web/page-props";
import { requireContext } from "@/lib/web/request-context";

/** Answers on the log's list, since erasing removes the entry that the button was on. */
export async function eraseFromLogAction(data: FormData): Promise<void> {
  const context = await requireContext();
  try {
    await setFlash({ message: await erase(context, { logEntry: textIn(data, "entry") }) });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    await setFlash({ message: error.message, isRefusal: true });
  }
  redirect("/admin/log");
}
