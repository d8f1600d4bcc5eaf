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
import { orNotFound, requireContext, requireResource } from "@/lib/web/request-context";
import { saveRecordAction } from "./actions";

type Props = RouteProps<"resource" | "id">;

/** Null if a form was posted here and the page cannot be shown: the answer then holds what was typed. */
const loadView = cache(async (name: string, id: string): Promise<FormView | null> => {
  try {
    const context = await requireContext();
    return await orNotFound(
      viewForm(context, requireResource(name).form, id === "new" ? null : keyInSegment(id)),
    );
  } catch (error) {
    if ((await headers()).get(METHOD_HEADER) === "POST") return null;
    throw error;
  }
});

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { resource, id } = await params;
  return { title: (await loadView(resource, id).catch(() => null))?.title };
}

export default async function RecordPage(props: Props): Promise<ReactNode> {
  const { resource: name, id } = await props.params;
  const returnUrl = await returnUrlOf(props);
  const address = withReturnUrl(`/admin/${name}/${id}`, returnUrl);
  const view = await loadView(name, id);
  if (!view) return <Rescue action={saveRecordAction} address={address} />;

  const resource = requireResource(name);
  return (
    <RecordForm
      initial={view}
      action={saveRecordAction}
      address={address}
      resource={{ name: resource.name, path: resource.path, plural: resource.plural }}
      returnUrl={returnUrl}
    >
      <Flash message={await readFlash()} />
    </RecordForm>
  );
}
