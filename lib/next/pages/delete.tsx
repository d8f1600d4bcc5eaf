import type { ReactNode } from "react";
import type { Props } from "../../../components/form/delete-form";
import { DeleteForm } from "../../../components/lazy";
import { PageHeader } from "../../../components/shell/page-header";
import { Notice } from "../../../components/ui/notice";
import { DEACTIVATE_INSTEAD } from "../../engine/access/deleted-users";
import { TRASH_DAYS } from "../../engine/days";
import { inSentence } from "../../engine/i18n/translatable";
import { previewWithLinks } from "../../engine/lists/link-dependants";
import { USER_MODEL } from "../../engine/model/own-names";
import { byKeyOrLookup } from "../../engine/records/by-key-or-lookup";
import { recordPath } from "../../engine/records/titles";
import { RETURN_URL, withReturnUrl } from "../../engine/return-url";
import type { DeletionPreview } from "../../engine/writes/delete-record";
import { KEY_FIELD, RESOURCE_FIELD } from "../../web/answer";
import { decoded } from "../../web/page-props";
import { postTo, type ResourceRequest } from "../page-request";

/** `extend` gives what a plugin adds to the form. */
export async function DeletePage(
  request: ResourceRequest,
  extend?: (preview: DeletionPreview) => Promise<Pick<Props, "consequences" | "button">>,
): Promise<ReactNode> {
  const { context, resource, id, returnUrl, t } = request;
  const preview = await byKeyOrLookup(context, resource, decoded(id), (key) =>
    previewWithLinks(context, resource, key),
  );
  const { key } = preview;
  const list = { href: returnUrl ?? resource.path, label: t.text(resource.plural) };
  const record = { href: withReturnUrl(recordPath(resource.path, key), returnUrl), label: preview.title };
  return (
    <div className="page max-w-3xl">
      <PageHeader
        title={t("Delete this {noun}?", { noun: inSentence(resource.label) })}
        trail={[list, record]}
      />
      {resource.model.name === USER_MODEL && !request.mount.currentUser && (
        <Notice tone="warning">
          <p>{t.text(DEACTIVATE_INSTEAD)}</p>
          <a href={record.href} className="font-medium underline">
            {t("Open the record")}
          </a>
        </Notice>
      )}
      <DeleteForm
        {...await extend?.(preview)}
        preview={preview}
        keptDays={TRASH_DAYS}
        cancelHref={list.href}
        {...postTo(request, "deleteOne", {
          [RESOURCE_FIELD]: resource.name,
          [KEY_FIELD]: key,
          [RETURN_URL]: returnUrl ?? "",
        })}
      />
    </div>
  );
}
