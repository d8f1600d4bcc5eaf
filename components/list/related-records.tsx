import type { ReactNode } from "react";
import type { Translator } from "../../lib/engine/i18n/translate";
import type { RelatedList } from "../../lib/engine/lists/related-lists";
import { withReturnUrl } from "../../lib/engine/return-url";
import { RecordTable } from "../lazy";
import { Plus } from "../ui/icons";

/** `returnUrl` is the page that this is on. */
export function RelatedRecords({
  t,
  list,
  returnUrl,
}: {
  t: Translator;
  list: RelatedList;
  returnUrl: string;
}): ReactNode {
  const { label, noun, count, href, newHref, table } = list;
  return (
    <section aria-label={label} className="card overflow-hidden">
      <div className="flex min-h-11 flex-wrap items-center gap-x-2 border-b pe-2 ps-4">
        <h2 className="font-semibold">{label}</h2>
        <span className="badge me-auto">{count}</span>
        <a href={href} className="button button-quiet px-1.5">
          {t("Open as a list")}
        </a>
        {newHref && (
          <a href={withReturnUrl(newHref, returnUrl)} className="button button-quiet px-1.5">
            <Plus /> {t("New {noun}", { noun })}
          </a>
        )}
      </div>
      {table.rows.length > 0 ? (
        <RecordTable view={{ ...table, returnUrl }} />
      ) : (
        <p className="text-muted p-4">{t("None yet.")}</p>
      )}
    </section>
  );
}
