import type { ReactNode } from "react";
import { SecretMaker } from "../../../components/lazy";
import { PageHeader } from "../../../components/shell/page-header";
import { HiddenFields } from "../../../components/ui/hidden-fields";
import { findTokens } from "../../auth/tokens";
import { formatDate } from "../../engine/fields/date-formats";
import { requireOwnSignIn } from "../mount";
import { PageFlash } from "./page-flash";
import { type PageRequest, postTo } from "./page-request";

export async function TokensPage(request: PageRequest): Promise<ReactNode> {
  const { mount, context, t } = request;
  requireOwnSignIn(mount);
  const { home, root } = context.admin.urls;
  const revoke = postTo(request, "dropToken");
  const tokens = await findTokens(context);
  return (
    <div className="page max-w-3xl">
      <PageHeader title={t("API tokens")} trail={[{ href: `${home}/account`, label: t("Your account") }]} />
      <PageFlash request={request} />
      <div className="card p-5">
        <SecretMaker {...postTo(request, "makeToken")} button={t("Make a token")} label={t("Token")}>
          <p className="text-muted">
            {t("A program that has a token can do all that you can, through {path}.", {
              path: `${root}/api/v1`,
            })}
          </p>
          <label className="flex max-w-xs flex-col gap-1.5 font-medium">
            {t("What it is for")}
            <input name="name" required maxLength={60} className="control font-normal" />
          </label>
        </SecretMaker>
      </div>
      <ul className="card divide-y empty:hidden">
        {tokens.map(({ id, name, createdAt }) => (
          <li key={id}>
            <form action={revoke.action} className="flex items-center gap-2 px-4 py-2.5">
              <HiddenFields values={{ ...revoke.hidden, id: String(id) }} />
              <div className="min-w-0 flex-1">
                <p className="truncate font-medium">{name}</p>
                <p className="text-muted text-xs">
                  {t("Made on {time}", { time: formatDate(createdAt, "moment", context.user) })}
                </p>
              </div>
              <button className="button" aria-label={t("Revoke {name}", { name })}>
                {t("Revoke")}
              </button>
            </form>
          </li>
        ))}
      </ul>
    </div>
  );
}
