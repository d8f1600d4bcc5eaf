"use server";

import { refresh } from "next/cache";
import type { ShownOnce } from "@/components/shell/secret-maker";
import { createToken, revokeToken } from "@/lib/auth/tokens";
import { Refusal } from "@/lib/engine";
import { redirectWithMessage } from "@/lib/web/flash";
import { idIn, textIn } from "@/lib/web/page-props";
import { requireContext } from "@/lib/web/request-context";

export async function createTokenAction(_previous: ShownOnce, data: FormData): Promise<ShownOnce> {
  const context = await requireContext();
  try {
    const secret = await createToken(context, textIn(data, "name"));
    refresh();
    return { secret };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    throw error;
  }
}

export async function revokeTokenAction(data: FormData): Promise<void> {
  const context = await requireContext();
  await revokeToken(context, idIn(textIn(data, "id")) ?? 0);
  await redirectWithMessage("/admin/account/tokens", "Token revoked.");
}
