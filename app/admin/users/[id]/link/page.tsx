import type { Metadata } from "next";
import { PageHeader } from "@/components/shell/page-header";
import { SecretMaker } from "@/components/shell/secret-maker";
import { HiddenFields } from "@/components/ui/hidden-fields";
import { LINK_DAYS } from "@/lib/auth/links";
import { authorizeAdministrator } from "@/lib/engine/access/rules";
import { findRecord } from "@/lib/engine/records/find-records";
import { loadTitle } from "@/lib/engine/records/titles";
import { withReturnUrl } from "@/lib/engine/return-url";
import { returnUrlOf, type RouteProps } from "@/lib/web/page-props";
import { requireResource } from "@/lib/web/request-context";
import { adminPage } from "../../../admin-page";
import { createLinkAction } from "./actions";

export const metadata: Metadata = { title: "Sign-in link" };

export default adminPage(async (context, props: RouteProps<"id">) => {
  authorizeAdministrator(context);
  const [{ id }, returnUrl] = await Promise.all([props.params, returnUrlOf(props)]);
  const { model, path, plural } = requireResource("users");
  const name = await loadTitle(context, model, await findRecord(context, model, id));
  return (
    <div className="page max-w-3xl">
      <PageHeader
        title="Sign-in link"
        trail={[
          { href: returnUrl ?? path, label: plural },
          { href: withReturnUrl(`${path}/${id}`, returnUrl), label: name },
        ]}
      />
      <div className="card p-5">
        <SecretMaker action={createLinkAction} button="Make a link" label="Link">
          <HiddenFields values={{ id }} />
          <p>
            With this link, {name} chooses a password: their first, or a new one. Send it to them yourself. It
            works once, for {LINK_DAYS} days, and replaces any earlier link.
          </p>
        </SecretMaker>
      </div>
    </div>
  );
});
