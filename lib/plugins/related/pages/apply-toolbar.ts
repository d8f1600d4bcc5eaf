import { tidyListQuery } from "../../../engine/lists/list-state";
import { recordPath } from "../../../engine/records/titles";
import { RETURN_URL } from "../../../engine/return-url";
import type { ResourceRequest } from "../../../next/page-request";
import { redirectTo } from "../../../web/request";
import { RELATION, withListQuery } from "../lists/page-url";
import { requireRelated } from "../lists/view-related";

/** Without JavaScript a related list's toolbar is sent here, and this puts its values into the record's URL. */
export function applyToolbar({ context, resource, id, query, returnUrl }: ResourceRequest): Promise<never> {
  const { relation, children } = requireRelated(context, resource, query.get(RELATION) ?? "");
  const sent = new URLSearchParams([...query].filter(([name]) => name !== RELATION && name !== RETURN_URL));
  const used = new URLSearchParams([...sent].filter(([, value]) => value !== ""));
  const page = returnUrl ?? recordPath(resource.path, id);
  const url = withListQuery(page, relation.name, tidyListQuery(children.list, sent) ?? used);
  return redirectTo(`${url}#related-${relation.name}`);
}
