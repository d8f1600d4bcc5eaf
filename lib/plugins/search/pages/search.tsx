import type { ReactNode } from "react";
import { PageHeader } from "../../../../components/shell/page-header";
import { EmptyState } from "../../../../components/ui/empty-state";
import { SearchX } from "../../../../components/ui/icons";
import { SearchBox } from "../../../../components/ui/search-box";
import { searchEverything } from "../search-everything";
import { withReturnUrl } from "../../../engine/return-url";
import type { PageRequest } from "../../../next/page-request";

export async function SearchPage(request: PageRequest): Promise<ReactNode> {
  const { context, query, url, t } = request;
  const text = query.get("q") ?? "";
  const findings = await searchEverything(context, text);
  return (
    <div className="page max-w-3xl">
      <PageHeader title={t("Search")} />
      <form role="search" className="flex gap-2">
        <SearchBox label={t("Search everything")} name="q" defaultValue={text} autoFocus />
        <button className="button button-primary">{t("Search")}</button>
      </form>
      {findings.map(({ label, nouns, records, moreHref }) => (
        <section key={label} aria-label={label} className="card p-2">
          <h2 className="px-2 py-1 font-semibold">{label}</h2>
          {records.map(({ value, label: title, detail, href = "" }) => (
            <a key={value} href={withReturnUrl(href, url)} className="option">
              <span className="truncate">
                <bdi>{title}</bdi> <bdi className="text-muted">{detail}</bdi>
              </span>
            </a>
          ))}
          {moreHref && (
            <a href={moreHref} className="option text-accent">
              {t("All matching {nouns}", { nouns })}
            </a>
          )}
        </section>
      ))}
      {text.trim() && findings.length === 0 && (
        <div className="card">
          <EmptyState icon={<SearchX />} title={t("Nothing matches")}>
            <p>{t("Try fewer words, or a part of one.")}</p>
          </EmptyState>
        </div>
      )}
    </div>
  );
}
