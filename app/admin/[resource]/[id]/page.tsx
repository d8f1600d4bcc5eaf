import type { Metadata } from "next";
import { cache } from "react";
import { RecordForm } from "@/components/form/record-form";
import { Flash } from "@/components/shell/flash";
import { type FormView, viewForm } from "@/lib/engine";
import { readFlash } from "@/lib/web/flash";
import { keyInSegment, queryOf, returnUrlOf, type RouteProps } from "@/lib/web/page-props";
import { requestAddress, requireContext, requireResource } from "@/lib/web/request-context";
import { adminPage } from "../../admin-page";
import { saveRecordAction } from "./actions";

type Props = RouteProps<"resource" | "id">;

// The title and the page share one load. The cache compares its arguments, so they are plain values.
const loadOnce = cache(async (name: string, id: string, steps: boolean, copy: string | null) =>
  viewForm(await requireContext(), requireResource(name).form, {
    key: id === "new" ? null : keyInSegment(id),
    steps,
    copy,
  }),
);

async function loadView(props: Props): Promise<FormView> {
  const [{ resource, id }, query] = await Promise.all([props.params, queryOf(props)]);
  return loadOnce(resource, id, query.has("steps"), query.get("copy"));
}

export function generateMetadata(props: Props): Promise<Metadata> {
  return loadView(props).then(
    ({ title }) => ({ title }),
    () => ({}),
  );
}

export default adminPage(async (_context, props: Props) => {
  const { resource: name } = await props.params;
  const { path, label, plural } = requireResource(name);
  return (
    <RecordForm
      initial={await loadView(props)}
      action={saveRecordAction}
      address={await requestAddress()}
      resource={{ name, path, label, plural }}
      returnUrl={await returnUrlOf(props)}
    >
      <Flash message={await readFlash()} />
    </RecordForm>
  );
}, saveRecordAction);
