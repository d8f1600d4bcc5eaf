import type { AccountFormState } from "../../../components/shell/account-form";
import { redeemLink } from "../../auth/links";
import { signIn } from "../../auth/next-auth";
import { accountSchema } from "../../auth/users";
import { msg } from "../../engine/i18n/translatable";
import { problemIn } from "../../engine/i18n/zod-messages";
import { explainFailure } from "../../web/explain-failure";
import { redirectWithMessage } from "../../web/flash";
import { requestTranslator } from "../../web/language";
import { textIn } from "../../web/page-props";
import { type Mount, requireOwnSignIn } from "../mount";

export async function join(mount: Mount, data: FormData): Promise<AccountFormState> {
  const t = await requestTranslator();
  const password = accountSchema.shape.password.safeParse(textIn(data, "password"));
  if (!password.success) {
    return {
      values: {},
      message: t("The password was not set."),
      errors: { password: [t.text(problemIn(password.error))] },
    };
  }
  try {
    requireOwnSignIn(mount);
    const db = await mount.openDatabase();
    const email = await redeemLink(mount.admin, db, textIn(data, "token"), password.data);
    if (email === null)
      return {
        values: {},
        message: t("This link does not work any more. Ask an administrator for a new one."),
      };
    await signIn(db, email, password.data);
    return await redirectWithMessage(mount.admin.urls.home, msg("Your password is set."));
  } catch (error) {
    return { values: {}, message: await explainFailure(error) };
  }
}
