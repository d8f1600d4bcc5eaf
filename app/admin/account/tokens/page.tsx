import type { Metadata } from "next";
import { PageHeader } from "@/components/shell/page-header";
import { SecretMaker } from "@/components/shell/secret-maker";
import { findTokens } from "@/lib/auth/tokens";
import { formatDate } from "@/lib/engine/fields/date-formats";
import { adminPage } from "../../admin-page";
import { PageFlash } from "../../page-flash";
import { createTokenAction, revokeTokenAction } from "./actions";

export const metadata: Metadata = { title: "API tokens" };

export default adminPage(async (context) => {
  const tokens = await findTokens(context);
  return (
    <div className="page max-w-3xl">
      <PageHeader title="API tokens" trail={[{ href: "/admin/account", label: "Your account" }]} />
      <PageFlash />
      <div className="card p-5">
        <SecretMaker action={createTokenAction} button="Make a token" label="Token">
          <p className="text-muted">A program that has a token can do all that you can, through /api/v1.</p>
          <label className="flex max-w-xs flex-col gap-1.5 font-medium">
            What it is for
            <input name="name" required maxLength={60} className="control font-normal" />
          </label>
        </SecretMaker>
      </div>
      <ul className="card divide-y empty:hidden">
        {tokens.map(({ id, name, createdAt }) => (
          <li key={id}>
            <form action={revokeTokenAction} className="flex items-center gap-2 px-4 py-2.5">
              <input type="hidden" name="id" value={id} />
              <div className="min-w-0 flex-1">
                <p className="truncate font-medium">{name}</p>
                <p className="text-muted text-xs">Made on {formatDate(createdAt, "moment", context.user)}</p>
              </div>
              <button className="button" aria-label={`Revoke ${name}`}>
                Revoke
              </button>
            </form>
          </li>
        ))}
      </ul>
    </div>
  );
});
