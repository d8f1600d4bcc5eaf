import type { Metadata } from "next";
import { BulkForm } from "@/components/list/bulk-form";
import { EmptyState } from "@/components/ui/empty-state";
import { ListChecks } from "@/components/ui/icons";
import { viewForm } from "@/lib/engine";
import { DELETE } from "@/lib/engine/lists/bulk/actions";
import { prepareBulk } from "@/lib/engine/lists/bulk/bulk-form";
import { QUERY_FIELD, RESOURCE_FIELD } from "@/lib/web/answer";
import { queryOf, type RouteProps } from "@/lib/web/page-props";
import { requestAddress, requireResource } from "@/lib/web/request-context";
import { adminPage } from "../../admin-page";
import { bulkAction } from "./actions";
import { describeBulk, readBulkRequest } from "./request";

export const metadata: Metadata = { title: "Change many" };

export default adminPage(async (context, props: RouteProps<"resource">) => {
  const { resource: name } = await props.params;
  const resource = requireResource(name);
  const query = await queryOf(props);
  const request = readBulkRequest(resource, query);
  const bulk = await prepareBulk(context, resource, request);
  if (bulk.examples.length === 0) {
    return (
      <EmptyState icon={<ListChecks />} level={1} title="Nothing is selected">
        <p>Tick some rows first, or choose everything that matches.</p>
        <a className="button" href={request.listHref}>
          Back to the list
        </a>
      </EmptyState>
    );
  }
  return (
    <BulkForm
      initial={describeBulk(bulk, await viewForm(context, bulk.form(bulk.print)))}
      action={bulkAction}
      address={await requestAddress()}
      hidden={{ [RESOURCE_FIELD]: name, [QUERY_FIELD]: query.toString() }}
      list={{ href: request.listHref, label: resource.plural }}
      isDelete={bulk.action.name === DELETE}
    />
  );
}, bulkAction);
