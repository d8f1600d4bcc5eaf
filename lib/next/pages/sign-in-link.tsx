import type { ReactNode } from "react";
import { SecretMaker } from "../../../components/lazy";
import { PageHeader } from "../../../components/shell/page-header";
import { LINK_DAYS } from "../../auth/links";
import { authorizeAdministrator } from "../../engine/access/rules";
import { findRecord } from "../../engine/records/find-records";
import { loadTitle } from "../../engine/records/titles";
import { withReturnUrl } from "../../engine/return-url";
import { postTo, type ResourceRequest } from "./page-request";

export async function SignInLinkPage(request: ResourceRequest): Promise<ReactNode> {
  const { context, resource, id, returnUrl, t } = request;
  authorizeAdministrator(context);
  const { model, path, plural } = resource;
  const name = await loadTitle(context, model, await findRecord(context, model, id));
  return (
    <div className="page max-w-3xl">
      <PageHeader
        title={t("Sign-in link")}
        trail={[
          { href: returnUrl ?? path, label: t.text(plural) },
          { href: withReturnUrl(`${path}/${id}`, returnUrl), label: name },
        ]}
      />
      <div className="card p-5">
        <SecretMaker {...postTo(request, "makeLink", { id })} button={t("Make a link")} label={t("Link")}>
          <p>
            {t(
              "With this link, {name} chooses a password: their first, or a new one. Send it to them yourself. It works once, for {days, number} days, and replaces any earlier link.",
              { name, days: LINK_DAYS },
            )}
          </p>
        </SecretMaker>
      </div>
    </div>
  );
}
