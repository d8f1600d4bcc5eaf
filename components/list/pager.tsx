import type { ReactNode } from "react";
import { msg } from "../../lib/engine/i18n/translatable";
import type { ListView } from "../../lib/engine/lists/view";
import { useTranslator } from "../shell/translations";
import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from "../ui/icons";
import { ListLink } from "./list-link";
import { MarksLegend } from "./marks";

const STEPS = [
  { page: "first", label: msg("First page"), rel: undefined, Icon: ChevronFirst },
  { page: "previous", label: msg("Previous page"), rel: "prev", Icon: ChevronLeft },
  { page: "next", label: msg("Next page"), rel: "next", Icon: ChevronRight },
  { page: "last", label: msg("Last page"), rel: undefined, Icon: ChevronLast },
] as const;

export function Pager({ view: { count, exactCountHref, pages, marks } }: { view: ListView }): ReactNode {
  const t = useTranslator();
  return (
    <div className="flex min-h-12 items-center justify-between gap-3 border-t px-4 py-2">
      <p className="text-muted flex flex-wrap gap-x-3">
        <span>{count}</span>
        {exactCountHref && (
          <ListLink href={exactCountHref} scroll={false} className="link">
            {t("Count them all")}
          </ListLink>
        )}
        <MarksLegend marks={marks} />
      </p>
      {(pages.previous ?? pages.next) && (
        <nav aria-label={t("Pages")} className="flex gap-1.5">
          {STEPS.map(({ page, label, rel, Icon }) =>
            pages[page] ? (
              <ListLink
                key={page}
                href={pages[page]}
                rel={rel}
                title={t.text(label)}
                aria-label={t.text(label)}
                className="button px-2"
              >
                <Icon />
              </ListLink>
            ) : (
              <span key={page} aria-hidden aria-disabled className="button px-2">
                <Icon />
              </span>
            ),
          )}
        </nav>
      )}
    </div>
  );
}
