import type { ReactNode } from "react";
import { UndoLink } from "../../../../components/history/undo-link";
import { Time } from "../../../../components/lazy";
import { Avatar } from "../../../../components/ui/avatar";
import { authorize } from "../../../engine/access/rules";
import type { Context } from "../../../engine/context";
import { formatDate } from "../../../engine/fields/date-formats";
import { authorOf } from "../../../engine/history/edits";
import { msg } from "../../../engine/i18n/translatable";
import { NotFound } from "../../../engine/refusal";
import { withReturnUrl } from "../../../engine/return-url";
import type { ResourceRequest } from "../../../next/page-request";
import { NarrowPage } from "../../../next/pages/narrow-page";
import { ChangeSummaryView } from "../../changes/components/change-summary";
import { summarizeChange } from "../../changes/summarize-change";
import { undoHref } from "../offer-undo";
import { findOperation, type LoggedOperation } from "../operation";
import { describeOperation } from "../wording";

export async function OperationPage(request: ResourceRequest): Promise<ReactNode> {
  const { context, resource, id, query, url, returnUrl, t } = request;
  authorize(context, resource.model, "read");
  const operation = await findOperation(context, id);
  if (!operation) throw new NotFound(msg("There is no such entry in the log."));
  const [summary, undone, undoing] = await Promise.all([
    summarizeChange(context, operation.id, { page: query.get("page") }),
    findOperation(context, operation.undoes ?? ""),
    findOperation(context, operation.undoneBy ?? ""),
  ]);
  const hrefOf = (change: string, rest = ""): string =>
    withReturnUrl(`${resource.path}/${change}${rest}`, returnUrl);
  const undo = undoHref(context, operation);
  return (
    <NarrowPage
      request={request}
      title={describeOperation(context, operation)}
      trail={[{ href: returnUrl ?? resource.path, label: t.text(resource.plural) }]}
      buttons={undo && <UndoLink t={t} href={withReturnUrl(undo, url)} />}
    >
      <div className="flex flex-wrap items-center gap-2">
        <Author context={context} operation={operation} />
        {undone && (
          <a href={hrefOf(undone.id)} className="link">
            {describeOperation(context, undone)}
          </a>
        )}
      </div>
      {operation.undoneBy && (
        <p data-tone="warning" className="rounded-md px-3 py-2">
          {undoing ? (
            <a href={hrefOf(undoing.id)} className="underline">
              {t("{user} has undone this.", { user: authorOf(undoing, context.user) })}
            </a>
          ) : (
            t("This has been undone.")
          )}
        </p>
      )}
      <div className="card p-4">
        <ChangeSummaryView
          t={t}
          summary={summary}
          pageHref={(page) => hrefOf(operation.id, `?page=${encodeURIComponent(page)}`)}
        />
      </div>
    </NarrowPage>
  );
}

function Author({
  context: { user },
  operation,
}: {
  context: Context;
  operation: LoggedOperation;
}): ReactNode {
  const author = authorOf(operation, user);
  return (
    <>
      <Avatar name={author} className="size-6 text-xs" />
      <span className="font-medium">{author}</span>
      <Time
        at={operation.at.getTime()}
        exact={formatDate(operation.at, "moment", user)}
        className="stamp me-auto"
      />
    </>
  );
}
