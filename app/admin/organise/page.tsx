import type { Metadata } from "next";
import { Form } from "@/components/form/form";
import { PageHeader } from "@/components/shell/page-header";
import { authorizeAdministrator, viewForm } from "@/lib/engine";
import { organise } from "@/lib/resources/organise";
import { requestAddress, returnUrlOf, type RouteProps } from "@/lib/web";
import { adminPage } from "../admin-page";
import { organiseAction } from "./actions";

export const metadata: Metadata = { title: "Departments and tags" };

export default adminPage(async (context, props: RouteProps) => {
  authorizeAdministrator(context);
  const view = await viewForm(context, organise);
  const back = (await returnUrlOf(props)) ?? "/admin";
  return (
    <div className="page max-w-3xl pb-0">
      <PageHeader title={view.title} />
      <Form initial={view} action={organiseAction} address={await requestAddress()} cancelHref={back} />
    </div>
  );
}, organiseAction);
