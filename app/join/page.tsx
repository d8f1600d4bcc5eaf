import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AccountForm } from "@/components/shell/account-form";
import { Standalone } from "@/components/shell/standalone";
import { Notice } from "@/components/ui/notice";
import { userOfLink } from "@/lib/auth/links";
import { SHORTEST_PASSWORD } from "@/lib/auth/users";
import { database } from "@/lib/database/client";
import { queryOf, type RouteProps } from "@/lib/web/page-props";
import { publicPage } from "../public-page";
import { joinAction } from "./actions";

export const metadata: Metadata = { title: "Choose a password" };

export default publicPage(JoinPage);

async function JoinPage(props: RouteProps): Promise<ReactNode> {
  const token = (await queryOf(props)).get("token") ?? "";
  const user = await userOfLink(database(), token);
  return (
    <Standalone title="Choose a password">
      {user ? (
        <>
          <p className="text-muted">You will sign in as {user.email}.</p>
          <AccountForm
            action={joinAction}
            button="Set password"
            hidden={{ token }}
            fields={[
              {
                name: "password",
                label: "Password",
                type: "password",
                autoComplete: "new-password",
                help: `At least ${SHORTEST_PASSWORD} characters.`,
              },
            ]}
          />
        </>
      ) : (
        <Notice tone="danger">
          This link has been used, or has expired. Ask an administrator for a new one.
        </Notice>
      )}
    </Standalone>
  );
}
