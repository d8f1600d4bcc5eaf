"use server";

import type { AccountFormState } from "@/components/shell/account-form";
import { redeemLink } from "@/lib/auth/links";
import { signIn } from "@/lib/auth/next-auth";
import { accountSchema } from "@/lib/auth/users";
import { database } from "@/lib/database/client";
import { admin } from "@/lib/resources";
import { explainFailure } from "@/lib/web/explain-failure";
import { redirectWithMessage } from "@/lib/web/flash";
import { textIn } from "@/lib/web/page-props";

export async function joinAction(_previous: AccountFormState, data: FormData): Promise<AccountFormState> {
  const password = accountSchema.shape.password.safeParse(textIn(data, "password"));
  if (!password.success) {
    return {
      values: {},
      message: "The password was not set.",
      errors: { password: password.error.issues.map(({ message }) => message) },
    };
  }
  try {
    const email = await redeemLink(admin, database(), textIn(data, "token"), password.data);
    if (email === null)
      return { values: {}, message: "This link does not work any more. Ask an administrator for a new one." };
    await signIn(email, password.data);
    return await redirectWithMessage("/admin", "Your password is set.");
  } catch (error) {
    return { values: {}, message: explainFailure(error) };
  }
}
