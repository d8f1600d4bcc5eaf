import type { ReactNode } from "react";
import { BulkForm } from "../../../components/lazy";
import { EmptyState } from "../../../components/ui/empty-state";
import { ListChecks } from "../../../components/ui/icons";
import { viewForm } from "../../engine/core";
import type { Translator } from "../../engine/i18n/translate";
import { prepareBulk } from "../../engine/lists/actions/bulk-form";
import { DELETE } from "../../engine/lists/actions/names";
import { QUERY_FIELD, RESOURCE_FIELD } from "../../web/answer";
import { describeBulk, readBulkRequest } from "../bulk-request";
import { postTo, type ResourceRequest } from "../page-request";

/** `values` are texts to fill in, by input name. */
export async function BulkPage(
  request: ResourceRequest,
  values?: Record<string, string>,
): Promise<ReactNode> {
  const { context, resource, query, url, t } = request;
  const chosen = readBulkRequest(resource, query);
  const back = (title: string, advice: string): ReactNode => backToList(t, chosen.listHref, title, advice);
  const bulk = await prepareBulk(context, resource, chosen);
  if (!bulk.hasSelection)
    return back(t("Nothing is selected"), t("Tick some rows first, or choose everything that matches."));
  if (bulk.examples.length === 0)
    return back(t.text(bulk.action.label), t("It applies to none of the records that you chose."));
  return (
    <BulkForm
      initial={describeBulk(bulk, await viewForm(context, bulk.form(bulk.checksum), { values }), t)}
      url={url}
      {...postTo(request, "runBulk", { [RESOURCE_FIELD]: resource.name, [QUERY_FIELD]: query.toString() })}
      trail={[{ href: chosen.listHref, label: t.text(resource.plural) }]}
      cancelHref={chosen.listHref}
      isDelete={bulk.action.name === DELETE}
      button={bulk.action.isForSelection ? undefined : t.text(bulk.action.label)}
      explanation={t(
        bulk.action.name === DELETE
          ? "They go to the trash, from where they can be restored. If one cannot be deleted, none is."
          : "If one of them cannot be changed, none is.",
      )}
    />
  );
}

export function backToList(t: Translator, href: string, title: string, advice: string): ReactNode {
  return (
    <EmptyState icon={<ListChecks />} level={1} title={title}>
      <p>{advice}</p>
      <a className="button" href={href}>
        {t("Back to the list")}
      </a>
    </EmptyState>
  );
}
