"use server";

import { redirect, RedirectType } from "next/navigation";
import type { AccountFormState } from "@/components/shell/account-form";
import { signIn, signOut } from "@/lib/auth/next-auth";
import { THROTTLE_MINUTES } from "@/lib/auth/throttle";
import { RETURN_URL, safeReturnUrl } from "@/lib/engine/return-url";
import { explainFailure } from "@/lib/web/explain-failure";
import { textIn } from "@/lib/web/page-props";

export async function signInAction(_previous: AccountFormState, data: FormData): Promise<AccountFormState> {
  const email = textIn(data, "email");
  const result = await signIn(email, textIn(data, "password")).catch((error: unknown) => ({
    failure: explainFailure(error),
  }));
  if (typeof result !== "string") return { values: { email }, message: result.failure };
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
  // The browser loses its cookie even if the database cannot be told.
  await signOut().catch(explainFailure);
  redirect("/sign-in");
}
