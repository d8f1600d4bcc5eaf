"use server";

import { redirect, RedirectType } from "next/navigation";
import type { AccountFormState } from "@/components/shell/account-form";
import { signIn, signOut } from "@/lib/auth/next-auth";
import { RETURN_URL, safeReturnUrl } from "@/lib/engine/return-url";
import { textIn } from "@/lib/web/page-props";

export async function signInAction(_previous: AccountFormState, data: FormData): Promise<AccountFormState> {
  const email = textIn(data, "email");
  if (!(await signIn(email, textIn(data, "password")))) {
    return { values: { email }, message: "That email and password do not match an account." };
  }
  redirect(safeReturnUrl(data.get(RETURN_URL)) ?? "/admin", RedirectType.replace);
}

export async function signOutAction(): Promise<never> {
  await signOut();
  redirect("/sign-in");
}
