import type { Metadata } from "next";
import { headers } from "next/headers";
import { cache, type ReactNode } from "react";
import { RecordForm } from "@/components/form/record-form";
import { Rescue } from "@/components/form/rescue";
import { Flash } from "@/components/shell/flash";
import { viewForm } from "@/lib/engine/forms/submit-form";
import type { FormView } from "@/lib/engine/forms/view";
import { withReturnUrl } from "@/lib/engine/return-url";
import { readFlash } from "@/lib/web/flash";
import { METHOD_HEADER } from "@/lib/web/header-names";
import { keyInSegment, returnUrlOf, type RouteProps } from "@/lib/web/page-props";
import { requireContext, requireResource } from "@/lib/web/request-context";
import { failurePage } from "../../admin-page";
import { saveRecordAction } from "./actions";

type Props = RouteProps<"resource" | "id">;

const loadView = cache(async (name: string, id: string): Promise<FormView> => {
  const context = await requireContext();
  return viewForm(context, requireResource(name).form, id === "new" ? null : keyInSegment(id));
});

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { resource, id } = await params;
  return loadView(resource, id).then(
    ({ title }) => ({ title }),
    () => ({}),
  );
}

export default async function RecordPage(props: Props): Promise<ReactNode> {
  const { resource: name, id } = await props.params;
  const returnUrl = await returnUrlOf(props);
  const form = { action: saveRecordAction, address: withReturnUrl(`/admin/${name}/${id}`, returnUrl) };
  let view: FormView;
  try {
    view = await loadView(name, id);
  } catch (error) {
    // After a post, the action's answer holds what was typed, and a redirect or an error page would lose it.
    return (await headers()).get(METHOD_HEADER) === "POST" ? <Rescue {...form} /> : failurePage(error);
  }

  const { path, label, plural } = requireResource(name);
  return (
    <RecordForm {...form} initial={view} resource={{ name, path, label, plural }} returnUrl={returnUrl}>
      <Flash message={await readFlash()} />
    </RecordForm>
  );
}
