import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { AccountForm } from "@/components/shell/account-form";
import { Standalone } from "@/components/shell/standalone";
import { Notice } from "@/components/ui/notice";
import { hasUsers } from "@/lib/auth/users";
import { database } from "@/lib/database/client";
import { RETURN_URL } from "@/lib/engine/return-url";
import { returnUrlOf, type RouteProps } from "@/lib/web/page-props";
import { currentContext } from "@/lib/web/request-context";
import { signInAction } from "./actions";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage(props: RouteProps): Promise<ReactNode> {
  const returnUrl = await returnUrlOf(props);
  // Without its database the form still shows, and its action says what is wrong.
  if (await currentContext().catch(() => null)) redirect(returnUrl ?? "/admin");
  return (
    <Standalone title="Sign in to Staple">
      {!(await hasUsers(database()).catch(() => true)) && (
        <Notice tone="warning">
          There is no user yet. Open the setup link that Staple printed when it started.
        </Notice>
      )}
      <AccountForm
        action={signInAction}
        button="Sign in"
        hidden={{ [RETURN_URL]: returnUrl ?? "" }}
        fields={[
          { name: "email", label: "Email", type: "email", autoComplete: "username" },
          { name: "password", label: "Password", type: "password", autoComplete: "current-password" },
        ]}
      />
    </Standalone>
  );
}
