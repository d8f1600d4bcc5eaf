"use server";

import { z } from "zod";
import type { AccountFormState } from "@/components/shell/account-form";
import { authSecret, signIn } from "@/lib/auth/next-auth";
import { createFirstUser, isSetupToken } from "@/lib/auth/setup";
import { accountSchema } from "@/lib/auth/users";
import { knownTimeZone } from "@/lib/auth/time-zones";
import { database } from "@/lib/database/client";
import { explainFailure } from "@/lib/web/explain-failure";
import { redirectWithMessage } from "@/lib/web/flash";
import { textIn } from "@/lib/web/page-props";
import { sampleLoader } from "@/prisma/sample/loader";

export async function setUpAction(_previous: AccountFormState, data: FormData): Promise<AccountFormState> {
  const values = { name: textIn(data, "name"), email: textIn(data, "email"), sample: textIn(data, "sample") };
  const spent = { values, message: "This setup link does not work any more. Sign in instead." };
  if (!isSetupToken(authSecret(), textIn(data, "token"))) return spent;

  const account = accountSchema.safeParse({ ...values, password: textIn(data, "password") });
  if (!account.success) {
    return {
      values,
      message: "The account was not created.",
      errors: z.flattenError(account.error).fieldErrors,
    };
  }
  const timeZone = knownTimeZone(textIn(data, "timeZone"));
  const dateOrder = textIn(data, "dateOrder") === "MDY" ? "MDY" : "DMY";
  try {
    if (!(await createFirstUser(database(), { ...account.data, timeZone, dateOrder }))) return spent;

    const sample = values.sample && sampleLoader ? await sampleLoader(database()).catch(explainFailure) : "";
    await signIn(account.data.email, account.data.password);
    return await redirectWithMessage("/admin", `Your account is ready. ${sample}`);
  } catch (error) {
    return { values, message: explainFailure(error) };
  }
}
