import type { ReactNode } from "react";
import { EmptyState } from "../../../../components/ui/empty-state";
import { HiddenFields } from "../../../../components/ui/hidden-fields";
import { ChevronLeft, ChevronRight, CircleCheck } from "../../../../components/ui/icons";
import { may } from "../../../engine/access/rules";
import type { Resource } from "../../../engine/admin";
import { asLabel, countOf, msg } from "../../../engine/i18n/translatable";
import { withQuery } from "../../../engine/lists/list-url";
import { recordPath } from "../../../engine/records/titles";
import { RETURN_URL, withReturnUrl } from "../../../engine/return-url";
import type { ResourceRequest } from "../../../next/page-request";
import { NarrowPage } from "../../../next/pages/narrow-page";
import { MERGE, MERGE_RIGHTS } from "../declaration";
import { comparisonFor } from "../duplicates/comparison";
import { type SetView, viewDuplicates } from "../duplicates/view-duplicates";

export function duplicatesPath({ path }: Resource): string {
  return `${path}/_duplicates`;
}

/** It asks the database nothing. */
export function duplicatesButton({ context, resource, returnUrl, t }: ResourceRequest): ReactNode {
  const mayMerge =
    resource.declaration.merge && MERGE_RIGHTS.every((right) => may(context, resource.model, right));
  if (!mayMerge || !comparisonFor(context, resource)) return null;
  return (
    <a className="button" href={withReturnUrl(duplicatesPath(resource), returnUrl)}>
      {t("Duplicates")}
    </a>
  );
}

export async function DuplicatesPage(request: ResourceRequest): Promise<ReactNode> {
  const { context, resource, query, returnUrl, t } = request;
  const asked = /^[1-9]\d{0,8}$/.test(query.get("page") ?? "") ? Number(query.get("page")) : 1;
  const { help, sets, total, page, pages } = await viewDuplicates(context, resource, asked);
  const hrefOf = (number: number): string =>
    withReturnUrl(
      withQuery(duplicatesPath(resource), new URLSearchParams(number > 1 ? { page: String(number) } : {})),
      returnUrl,
    );
  const list = { href: returnUrl ?? resource.path, label: t.text(resource.plural) };
  return (
    <NarrowPage request={request} title={t("Likely duplicates")} trail={[list]}>
      {total === 0 ? (
        <div className="card">
          <EmptyState icon={<CircleCheck />} title={t("No duplicates were found")}>
            <p>{t("To merge others, tick them in the list.")}</p>
            <a className="button" href={list.href}>
              {t("Back to the list")}
            </a>
          </EmptyState>
        </div>
      ) : (
        <>
          <p className="text-muted">
            {t("{count, plural, one {# set was found.} other {# sets were found.}}", { count: total })} {help}
          </p>
          {sets.map((set, index) => (
            <SetCard
              key={`${index} ${set.records.map(({ key }) => key).join(" ")}`}
              id={`set-${index}`}
              request={request}
              set={set}
              here={hrefOf(page)}
            />
          ))}
        </>
      )}
      {pages > 1 && (
        <nav aria-label={t("Pages")} className="flex items-center gap-1.5">
          <p className="text-muted me-auto">{t("Page {page, number} of {pages, number}", { page, pages })}</p>
          {page > 1 && (
            <a href={hrefOf(page - 1)} rel="prev" className="button">
              <ChevronLeft /> {t("Previous page")}
            </a>
          )}
          {page < pages && (
            <a href={hrefOf(page + 1)} rel="next" className="button">
              {t("Next page")} <ChevronRight />
            </a>
          )}
        </nav>
      )}
    </NarrowPage>
  );
}

interface SetProps {
  id: string;
  request: ResourceRequest;
  set: SetView;
  /** The page's own URL. */
  here: string;
}

/** It leads to the same page as a selection in the list. */
function SetCard({
  id,
  request: { resource, t },
  set: { reason, size, records },
  here,
}: SetProps): ReactNode {
  const isCut = size > records.length;
  return (
    <form action={`${resource.path}/bulk`} autoComplete="off" className="card">
      <HiddenFields values={{ [RETURN_URL]: here }} />
      <div className="flex items-center gap-3 border-b px-4 py-2">
        <h2 id={id} className="min-w-0 flex-1 font-semibold wrap-anywhere">
          {reason}{" "}
          <span className="text-muted ms-1 inline-block font-normal">{t.text(countOf(resource, size))}</span>
        </h2>
        <button name="action" value={MERGE} aria-describedby={id} className="button">
          {t("Merge")}
        </button>
      </div>
      <ul className="divide-y">
        {records.map(({ key, title, details }) => {
          const number =
            /^\d+$/.test(key) && t.text(msg("{label} {key}", { label: asLabel(resource.label), key }));
          return (
            <li key={key} className="flex items-center gap-3 px-4 py-2">
              <input
                type="checkbox"
                name="ids"
                value={key}
                defaultChecked={!isCut}
                aria-label={[title, number].filter(Boolean).join(", ")}
                className="size-4 shrink-0"
              />
              <div className="min-w-0 flex-1">
                <a
                  href={withReturnUrl(recordPath(resource.path, key), here)}
                  className="block w-fit max-w-full truncate py-0.5 font-medium hover:underline"
                >
                  {title}
                </a>
                <p className="text-muted flex flex-wrap gap-x-3 text-xs">
                  {details.map(({ text, isMatch }, index) => (
                    <bdi key={index} className={`wrap-anywhere ${isMatch ? "text-ink font-medium" : ""}`}>
                      {text}
                    </bdi>
                  ))}
                </p>
              </div>
              {number && <span className="text-muted shrink-0 text-xs tabular-nums">{number}</span>}
            </li>
          );
        })}
      </ul>
      {isCut && (
        <p className="text-muted border-t px-4 py-2 text-xs">
          {t(
            "Only the first {count, number} are shown. So many may share a placeholder, so tick those that are the same.",
            { count: records.length },
          )}
        </p>
      )}
    </form>
  );
}
