import type { Metadata } from "next";
import { DeleteForm } from "@/components/form/delete-form";
import { PageHeader } from "@/components/shell/page-header";
import { byAddress } from "@/lib/engine/records/by-address";
import { previewDeletion } from "@/lib/engine/writes/delete-record";
import { recordPath } from "@/lib/engine/records/titles";
import { RETURN_URL, withReturnUrl } from "@/lib/engine/return-url";
import { TRASH_DAYS } from "@/lib/engine/days";
import { inSentence } from "@/lib/engine/wording";
import { KEY_FIELD, RESOURCE_FIELD } from "@/lib/web/answer";
import { decoded, returnUrlOf, type RouteProps } from "@/lib/web/page-props";
import { requireResource } from "@/lib/web/request-context";
import { adminPage } from "../../../admin-page";
import { deleteRecordAction } from "./actions";

export const metadata: Metadata = { title: "Delete" };

export default adminPage(async (context, props: RouteProps<"resource" | "id">) => {
  const params = await props.params;
  const resource = requireResource(params.resource);
  const returnUrl = await returnUrlOf(props);
  const preview = await byAddress(context, resource, decoded(params.id), (key) =>
    previewDeletion(context, resource, key),
  );
  const { key } = preview;
  const list = { href: returnUrl ?? resource.path, label: resource.plural };
  const record = { href: withReturnUrl(recordPath(resource.path, key), returnUrl), label: preview.title };
  return (
    <div className="page max-w-3xl">
      <PageHeader title={`Delete this ${inSentence(resource.label)}?`} trail={[list, record]} />
      <DeleteForm
        action={deleteRecordAction}
        preview={preview}
        keptDays={TRASH_DAYS}
        cancelHref={list.href}
        hidden={{ [RESOURCE_FIELD]: params.resource, [KEY_FIELD]: key, [RETURN_URL]: returnUrl ?? "" }}
      />
    </div>
  );
});
