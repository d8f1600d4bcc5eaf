"use server";

import type { ShownOnce } from "@/components/shell/secret-maker";
import { createLink } from "@/lib/auth/links";
import { Refusal } from "@/lib/engine";
import { textIn } from "@/lib/web/page-props";
import { publicOrigin, requireContext } from "@/lib/web/request-context";

export async function createLinkAction(_previous: ShownOnce, data: FormData): Promise<ShownOnce> {
  const context = await requireContext();
  try {
    return { secret: (await publicOrigin()) + (await createLink(context, textIn(data, "id"))) };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    throw error;
  }
}
