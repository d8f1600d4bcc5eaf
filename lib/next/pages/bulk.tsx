import type { ReactNode } from "react";
import { BulkForm } from "../../../components/lazy";
import { EmptyState } from "../../../components/ui/empty-state";
import { ListChecks } from "../../../components/ui/icons";
import { viewForm } from "../../engine";
import { DELETE } from "../../engine/lists/bulk/actions";
import { prepareBulk } from "../../engine/lists/bulk/bulk-form";
import { QUERY_FIELD, RESOURCE_FIELD } from "../../web/answer";
import { describeBulk, readBulkRequest } from "../bulk-request";
import { BulkJobPage } from "./bulk-job";
import { postTo, type ResourceRequest } from "./page-request";

export async function BulkPage(request: ResourceRequest): Promise<ReactNode> {
  const { context, resource, query, address, t } = request;
  if (query.has("job")) return BulkJobPage(request);
  const chosen = readBulkRequest(resource, query);
  const bulk = await prepareBulk(context, resource, chosen);
  if (bulk.examples.length === 0) {
    return (
      <EmptyState icon={<ListChecks />} level={1} title={t("Nothing is selected")}>
        <p>{t("Tick some rows first, or choose everything that matches.")}</p>
        <a className="button" href={chosen.listHref}>
          {t("Back to the list")}
        </a>
      </EmptyState>
    );
  }
  return (
    <BulkForm
      initial={describeBulk(bulk, await viewForm(context, bulk.form(bulk.print)), t)}
      address={address}
      {...postTo(request, "runBulk", { [RESOURCE_FIELD]: resource.name, [QUERY_FIELD]: query.toString() })}
      list={{ href: chosen.listHref, label: t.text(resource.plural) }}
      isDelete={bulk.action.name === DELETE}
    />
  );
}
