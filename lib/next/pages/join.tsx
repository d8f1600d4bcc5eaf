import type { ReactNode } from "react";
import { AccountForm } from "../../../components/lazy";
import { Standalone } from "../../../components/shell/standalone";
import { Notice } from "../../../components/ui/notice";
import { userOfLink } from "../../auth/links";
import { SHORTEST_PASSWORD } from "../../auth/users";
import { postTo, type PublicRequest } from "./page-request";

export async function JoinPage(request: PublicRequest): Promise<ReactNode> {
  const token = request.query.get("token") ?? "";
  const user = await userOfLink(await request.mount.openDatabase(), token);
  return (
    <Standalone title="Choose a password">
      {user ? (
        <>
          <p className="text-muted">You will sign in as {user.email}.</p>
          <AccountForm
            {...postTo(request, "join", { token })}
            button="Set password"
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
