"use server";

import { redirect } from "next/navigation";
import { RETURN_URL, safeReturnUrl } from "@/lib/engine/return-url";
import { erase } from "@/lib/engine/trash/erase";
import { restore } from "@/lib/engine/trash/restore";
import { explainFailure } from "@/lib/web/explain-failure";
import { redirectWithMessage, setFlash } from "@/lib/web/flash";
import { textIn } from "@/lib/web/page-props";
import { requireContext } from "@/lib/web/request-context";

/** Restores or erases. A refusal is shown on the trash page, since the button that was pressed may be gone. */
export async function trashAction(data: FormData): Promise<void> {
  const choice = data.has("change") ? { change: textIn(data, "change") } : { id: Number(textIn(data, "id")) };
  let message: string;
  try {
    const context = await requireContext();
    message = await (data.has("erase") ? erase : restore)(context, choice);
  } catch (error) {
    await setFlash({ message: explainFailure(error), isRefusal: true });
    redirect("/admin/trash");
  }
  await redirectWithMessage(safeReturnUrl(data.get(RETURN_URL)) ?? "/admin/trash", message);
}
