import type { Metadata } from "next";
import { Form } from "@/components/form/form";
import { PageHeader } from "@/components/shell/page-header";
import { accountForm, asAccountOwner } from "@/lib/auth/account-form";
import { viewForm } from "@/lib/engine";
import { requestAddress } from "@/lib/web/request-context";
import { adminPage } from "../admin-page";
import { PageFlash } from "../page-flash";
import { accountAction } from "./actions";

export const metadata: Metadata = { title: "Your account" };

export default adminPage(async (context) => {
  const [owner, subject] = asAccountOwner(context);
  const view = await viewForm(owner, accountForm(context.admin), subject);
  return (
    <div className="page max-w-3xl pb-0">
      <PageHeader title={view.title}>
        <span className="badge">{context.admin.roles[context.user.role]}</span>
        <a href="/admin/account/tokens" className="button">
          API tokens
        </a>
      </PageHeader>
      <PageFlash />
      <Form initial={view} action={accountAction} address={await requestAddress()} />
    </div>
  );
}, accountAction);
