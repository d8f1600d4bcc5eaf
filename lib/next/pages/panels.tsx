import type { Panel } from "../../../components/form/panel";
import { RelatedRecords } from "../../../components/list/related-records";
import { viewRelatedLists } from "../../engine/lists/related-lists";
import type { ResourceRequest } from "../page-request";

/** What a stored record's page shows outside its form. `here` is the page's URL, without a tab. */
export async function loadPanels(request: ResourceRequest, here: string): Promise<Panel[]> {
  const { context, resource, key, t } = request;
  return (await viewRelatedLists(context, resource, key)).map((list) => ({
    name: list.href,
    content: <RelatedRecords t={t} list={list} returnUrl={here} />,
  }));
}
