import type { Metadata } from "next";
import { cache } from "react";
import { RecordForm } from "@/components/form/record-form";
import { RelatedRecords } from "@/components/list/related-records";
import { type FormView, viewForm } from "@/lib/engine";
import { isControl } from "@/lib/engine/forms/names";
import { queryIn } from "@/lib/engine/lists/list-state";
import { viewRelatedLists } from "@/lib/engine/lists/related-lists";
import { byAddress } from "@/lib/engine/records/by-address";
import { recordPath } from "@/lib/engine/records/titles";
import { withReturnUrl } from "@/lib/engine/return-url";
import { pack } from "@/lib/web/packed";
import { decoded, queryOf, returnUrlOf, type RouteProps } from "@/lib/web/page-props";
import { requestAddress, requireContext, requireResource } from "@/lib/web/request-context";
import { adminPage } from "../../admin-page";
import { PageFlash } from "../../page-flash";
import { saveRecordAction } from "./actions";

type Props = RouteProps<"resource" | "id">;

// The title and the page share one load. The cache compares its arguments, so they are plain values.
const loadOnce = cache(async (name: string, id: string, search: string): Promise<FormView> => {
  const [context, resource, query] = [
    await requireContext(),
    requireResource(name),
    new URLSearchParams(search),
  ];
  const steps = query.has("steps");
  if (id !== "new")
    return byAddress(context, resource, decoded(id), (key) =>
      viewForm(context, resource.form, { key, steps, revert: query.get("revert") }),
    );
  const values = Object.fromEntries([...query].filter(([input]) => input.includes(".") && !isControl(input)));
  return viewForm(context, resource.form, { steps, copy: query.get("copy"), values });
});

async function loadView(props: Props): Promise<FormView> {
  const [{ resource, id }, query] = await Promise.all([props.params, queryOf(props)]);
  return loadOnce(resource, id, query.toString());
}

export function generateMetadata(props: Props): Promise<Metadata> {
  return loadView(props).then(
    ({ title }) => ({ title }),
    () => ({}),
  );
}

export default adminPage(async (context, props: Props) => {
  const { resource: name } = await props.params;
  const resource = requireResource(name);
  const { path, label, plural } = resource;
  const [view, returnUrl] = await Promise.all([loadView(props), returnUrlOf(props)]);
  const related = view.key === null ? [] : await viewRelatedLists(context, resource, view.key);
  const here = withReturnUrl(recordPath(path, view.key ?? "new"), returnUrl);
  return (
    <>
      <RecordForm
        packed={pack(view)}
        action={saveRecordAction}
        address={await requestAddress()}
        resource={{ name, path, label, plural, links: resource.recordLinks }}
        returnUrl={returnUrl}
        isFromList={queryIn(returnUrl, path) !== null}
      >
        <PageFlash />
      </RecordForm>
      {related.map((list) => (
        <RelatedRecords key={list.href} list={list} returnUrl={here} />
      ))}
    </>
  );
}, saveRecordAction);
