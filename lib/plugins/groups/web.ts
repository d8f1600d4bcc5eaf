import { listQuery } from "../../engine/lists/list-query";
import { requireResource } from "../../next/mount";
import type { WebPlugin } from "../../next/plugin";
import { sessionRoute } from "../../next/routes/session-routes";
import { loadFooter } from "./footer";
import { groupControls, openLink } from "./pages/controls";
import { groupedList } from "./pages/grouped-list";

/** The time in its path makes a list that is loaded again ask again. */
const totals = sessionRoute(async (context, query, [name = ""]) => {
  const resource = requireResource(context.admin, name);
  return Response.json(await loadFooter(context, resource, await listQuery(context, resource, query)));
});

export const web: WebPlugin = {
  parts: { listTools: openLink, aboveRows: groupControls, listBody: groupedList },
  routes: { "totals/[resource]/[time]": { GET: totals } },
};
