import { RedirectType } from "next/navigation";
import type { AccountFormState } from "../../../components/shell/account-form";
import { signIn, signOut } from "../../auth/next-auth";
import { THROTTLE_MINUTES } from "../../auth/throttle";
import { sharedClient } from "../../database/client";
import { RETURN_URL, safeReturnUrl } from "../../engine/return-url";
import { explainFailure } from "../../web/explain-failure";
import { requestTranslator } from "../../web/language";
import { textIn } from "../../web/page-props";
import { redirectTo } from "../../web/request";
import { type Mount, requireOwnSignIn } from "../mount";

export async function signInWithPassword(mount: Mount, data: FormData): Promise<AccountFormState> {
  const t = await requestTranslator();
  const email = textIn(data, "email");
  const attempt = async (): ReturnType<typeof signIn> => {
    requireOwnSignIn(mount);
    return signIn(await mount.openDatabase(), email, textIn(data, "password"));
  };
  const result = await attempt().catch(async (error: unknown) => ({ failure: await explainFailure(error) }));
  if (typeof result !== "string") return { values: { email }, message: result.failure };
  if (result === "refused")
    return { values: { email }, message: t("That email and password do not match an account.") };
  if (result === "throttled") {
    return {
      values: { email },
      message: t("There have been too many failed attempts. Try again in {minutes, number} minutes.", {
        minutes: THROTTLE_MINUTES,
      }),
    };
  }
  return redirectTo(safeReturnUrl(data.get(RETURN_URL)) ?? mount.admin.urls.home, RedirectType.replace);
}

export async function endSession(mount: Mount): Promise<never> {
  // The browser loses its cookie even if the database cannot be told.
  const ending = mount.currentUser ? mount.signOut?.() : signOut(sharedClient(mount.database));
  await ending?.catch(explainFailure);
  return redirectTo(`${mount.admin.urls.root}/sign-in`);
}
