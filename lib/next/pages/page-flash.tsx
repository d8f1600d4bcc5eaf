import type { ReactNode } from "react";
import { TrashButtons } from "../../../components/history/trash-buttons";
import { UndoLink } from "../../../components/history/undo-link";
import { Flash } from "../../../components/lazy";
import { Download } from "../../../components/ui/download";
import { filePath } from "../../engine/fields/file";
import { isUuid } from "../../engine/model/uuid";
import { RETURN_URL, safeReturnUrl, withReturnUrl } from "../../engine/return-url";
import { readFlash } from "../../web/flash";
import { type PageRequest, postTo } from "../page-request";

/** The message that the previous page left, with a way to undo what was done. */
export async function PageFlash({ request }: { request: PageRequest }): Promise<ReactNode> {
  const { t } = request;
  const { message, undo, file, isRefusal } = await readFlash();
  if (!message) return null;
  return (
    <Flash message={message} isRefusal={isRefusal}>
      {file && isUuid(file) && <Download t={t} href={filePath(request.context.admin.urls, file)} />}
      {undo && <UndoButton request={request} undo={undo} back={request.url} />}
    </Flash>
  );
}

/** `undo` is as in a `Flash`. A delete is undone at once. */
export function UndoButton({
  request,
  undo,
  back,
}: {
  request: PageRequest;
  undo: string;
  back: string;
}): ReactNode {
  const { t } = request;
  const page = safeReturnUrl(undo);
  if (page) return <UndoLink t={t} href={withReturnUrl(page, back)} />;
  const target = postTo(request, "restoreOrErase", { change: undo, [RETURN_URL]: back });
  return <TrashButtons t={t} {...target} restoreLabel={t("Undo")} />;
}
