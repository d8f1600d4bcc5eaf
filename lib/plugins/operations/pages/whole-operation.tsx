import type { ReactNode } from "react";
import { UndoLink } from "../../../../components/history/undo-link";
import { EDIT_MODEL } from "../../../engine/model/own-names";
import { withReturnUrl } from "../../../engine/return-url";
import type { Places } from "../../../next/plugin";
import { undoHref } from "../offer-undo";
import { findOperation, operationPath } from "../operation";
import { describeCounts, describeOperation } from "../wording";

/** Below an entry of the log, and below a change in a record's history that reached further than that record. */
export async function WholeOperation(request: Places["belowChange"]): Promise<ReactNode> {
  const { context, resource, change, url, t } = request;
  const operation = await findOperation(context, change.id);
  const path = operationPath(context.admin, change.id);
  if (!operation || !path) return null;
  const records = operation.counts.reduce((sum, [, , count]) => sum + count, 0);
  if (records <= change.edits.length && resource.model.name !== EDIT_MODEL) return null;
  const undo = undoHref(context, operation);
  return (
    <div className="flex min-h-11 flex-wrap items-center gap-x-2 border-t py-1 ps-4 pe-2">
      <p className="min-w-0 flex-1 basis-48 wrap-anywhere">
        <a href={path} className="link me-2">
          {describeOperation(context, operation)}
        </a>{" "}
        <span className="text-muted">{describeCounts(context, operation)}</span>
      </p>
      {operation.undoneBy && <span className="badge me-2">{t("Undone")}</span>}
      {undo && <UndoLink t={t} href={withReturnUrl(undo, url)} quiet />}
    </div>
  );
}
