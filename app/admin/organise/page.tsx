import { authorizeAdministrator, viewForm } from "staple";
import { requestAddress, returnUrlOf, type RouteProps } from "staple/next";
import { Form, FormSection, PageHeader } from "staple/ui";
import { organise } from "@/lib/resources/organise";
import { adminPage, staple } from "../staple";
import { organiseAction } from "./actions";

export const generateMetadata = staple.pageTitle("Departments and tags");

export default adminPage(async (context, props: RouteProps) => {
  authorizeAdministrator(context);
  const view = await viewForm(context, organise);
  const back = (await returnUrlOf(props)) ?? "/admin";
  return (
    <div className="page max-w-3xl pb-0">
      <PageHeader title={view.title} />
      <Form initial={view} action={organiseAction} address={await requestAddress()} cancelHref={back}>
        <div className="grid items-start gap-4 lg:grid-cols-2">
          <FormSection name="departments" />
          <FormSection name="tags" />
        </div>
        <FormSection name="merges" />
      </Form>
    </div>
  );
}, organiseAction);
