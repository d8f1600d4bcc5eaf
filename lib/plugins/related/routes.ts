import { authorize } from "../../engine/access/rules";
import { findRecord } from "../../engine/records/find-records";
import { requireResource } from "../../next/mount";
import { sessionRoute } from "../../next/routes/session-routes";
import { requireRelated, viewRelated } from "./lists/view-related";

/** A script loads a related list by itself, so that the record's form stays as it is. */
export const relatedList = sessionRoute(async (context, query, [name = "", key = "", relation = ""]) => {
  const resource = requireResource(context.admin, name);
  authorize(context, resource.model, "read");
  const related = requireRelated(context, resource, relation);
  const parent = await findRecord(context, resource.model, key);
  return Response.json(await viewRelated(context, resource, parent, related, query));
});
