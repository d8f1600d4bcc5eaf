"use server";

import type { ShownOnce } from "@/components/shell/secret-maker";
import { createLink } from "@/lib/auth/links";
import { explainFailure } from "@/lib/web/explain-failure";
import { textIn } from "@/lib/web/page-props";
import { publicOrigin, requireContext } from "@/lib/web/request-context";

export async function createLinkAction(_previous: ShownOnce, data: FormData): Promise<ShownOnce> {
  try {
    const context = await requireContext();
    return { secret: (await publicOrigin()) + (await createLink(context, textIn(data, "id"))) };
  } catch (error) {
    return { refusal: explainFailure(error) };
  }
}
