"use server";

import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import type { ShownOnce } from "@/components/shell/secret-maker";
import { createToken, revokeToken } from "@/lib/auth/tokens";
import { explainFailure } from "@/lib/web/explain-failure";
import { setFlash } from "@/lib/web/flash";
import { idIn, textIn } from "@/lib/web/page-props";
import { requireContext } from "@/lib/web/request-context";

export async function createTokenAction(_previous: ShownOnce, data: FormData): Promise<ShownOnce> {
  try {
    const context = await requireContext();
    const secret = await createToken(context, textIn(data, "name"));
    refresh();
    return { secret };
  } catch (error) {
    return { refusal: explainFailure(error) };
  }
}

export async function revokeTokenAction(data: FormData): Promise<void> {
  try {
    const context = await requireContext();
    await revokeToken(context, idIn(textIn(data, "id")) ?? 0);
    await setFlash({ message: "Token revoked." });
  } catch (error) {
    await setFlash({ message: explainFailure(error), isRefusal: true });
  }
  redirect("/admin/account/tokens");
}
