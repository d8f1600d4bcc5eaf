import { loadFilterPanel } from "@/lib/engine/lists/filter-panel";
import { requireResource } from "@/lib/web/request-context";
import { sessionRoute } from "@/lib/web/session-route";

export const GET = sessionRoute<"resource">(async (context, query, { resource }) =>
  Response.json(await loadFilterPanel(context, requireResource(resource), query)),
);
