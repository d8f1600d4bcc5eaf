import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { AccountForm } from "@/components/shell/account-form";
import { BrowserLocale } from "@/components/shell/browser-locale";
import { Standalone } from "@/components/shell/standalone";
import { Notice } from "@/components/ui/notice";
import { authSecret } from "@/lib/auth/next-auth";
import { isSetupToken } from "@/lib/auth/setup";
import { hasUsers, SHORTEST_PASSWORD } from "@/lib/auth/users";
import { database } from "@/lib/database/client";
import { queryOf, type RouteProps } from "@/lib/web/page-props";
import { sampleLoader } from "@/prisma/sample/loader";
import { publicPage } from "../public-page";
import { setUpAction } from "./actions";

export const metadata: Metadata = { title: "Set up" };

export default publicPage(SetupPage);

async function SetupPage(props: RouteProps): Promise<ReactNode> {
  const token = (await queryOf(props)).get("token") ?? "";
  if (await hasUsers(database())) redirect("/sign-in");
  if (!isSetupToken(authSecret(), token)) {
    return (
      <Standalone title="Set up Staple">
        <Notice tone="danger">
          This is not the setup link. Open the one that Staple printed when it started.
        </Notice>
      </Standalone>
    );
  }
  return (
    <Standalone title="Set up Staple">
      <p className="text-muted">Create the administrator’s account. This link works once.</p>
      <AccountForm
        action={setUpAction}
        button="Create account"
        hidden={{ token }}
        fields={[
          { name: "name", label: "Name", type: "text", autoComplete: "name" },
          { name: "email", label: "Email", type: "email", autoComplete: "username" },
          {
            name: "password",
            label: "Password",
            type: "password",
            autoComplete: "new-password",
            help: `At least ${SHORTEST_PASSWORD} characters.`,
          },
          ...(sampleLoader
            ? [
                {
                  name: "sample",
                  label: "Add invented sample data",
                  type: "checkbox" as const,
                },
              ]
            : []),
        ]}
      >
        <BrowserLocale />
      </AccountForm>
    </Standalone>
  );
}
