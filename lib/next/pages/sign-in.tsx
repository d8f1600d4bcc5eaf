import type { ReactNode } from "react";
import { AccountForm } from "../../../components/lazy";
import { Standalone } from "../../../components/shell/standalone";
import { Notice } from "../../../components/ui/notice";
import { hasAuthSecret, NO_SECRET } from "../../auth/secret";
import { hasUsers } from "../../auth/users";
import { RETURN_URL, safeReturnUrl } from "../../engine/return-url";
import { redirectTo } from "../../web/request";
import { contextIfAny } from "../mount";
import { postTo, type PublicRequest } from "./page-request";

export async function SignInPage(request: PublicRequest): Promise<ReactNode> {
  const { mount, query, t } = request;
  const returnUrl = safeReturnUrl(query.get(RETURN_URL));
  // Without its database the form still shows, and its action says what is wrong.
  if (await contextIfAny(mount)) return redirectTo(returnUrl ?? mount.admin.urls.home);
  const isEmpty = !(await mount
    .openDatabase()
    .then(hasUsers)
    .catch(() => true));
  return (
    <Standalone title={t("Sign in to {brand}", { brand: mount.brand.name })}>
      {!hasAuthSecret() && <Notice tone="danger">{NO_SECRET}</Notice>}
      {isEmpty && hasAuthSecret() && (
        <Notice tone="warning">
          {t("There is no user yet. Open the setup link that Staple printed when it started.")}
        </Notice>
      )}
      <AccountForm
        {...postTo(request, "signIn", { [RETURN_URL]: returnUrl ?? "" })}
        button={t("Sign in")}
        fields={[
          { name: "email", label: t("Email"), type: "email", autoComplete: "username" },
          { name: "password", label: t("Password"), type: "password", autoComplete: "current-password" },
        ]}
      />
    </Standalone>
  );
}
