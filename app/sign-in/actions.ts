"use server";

import { redirect, RedirectType } from "next/navigation";
import type { AccountFormState } from "@/components/shell/account-form";
import { signIn, signOut } from "@/lib/auth/next-auth";
import { THROTTLE_MINUTES } from "@/lib/auth/throttle";
import { RETURN_URL, safeReturnUrl } from "@/lib/engine/return-url";
import { textIn } from "@/lib/web/page-props";

export async function signInAction(_previous: AccountFormState, data: FormData): Promise<AccountFormState> {
  const email = textIn(data, "email");
  const result = await signIn(email, textIn(data, "password"));
  if (result === "refused")
    return { values: { email }, message: "That email and password do not match an account." };
  if (result === "throttled") {
    return {
      values: { email },
      message: `There have been too many failed attempts. Try again in ${THROTTLE_MINUTES} minutes.`,
    };
  }
  redirect(safeReturnUrl(data.get(RETURN_URL)) ?? "/admin", RedirectType.replace);
}

export async function signOutAction(): Promise<never> {
  await signOut();
  redirect("/sign-in");
}
