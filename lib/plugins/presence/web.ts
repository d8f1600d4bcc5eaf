import { requireResource } from "../../next/mount";
import type { WebPlugin } from "../../next/plugin";
import { sessionRoute } from "../../next/routes/session-routes";
import { Viewers } from "./components/lazy";
import { reportPresence } from "./report-presence";
import { clearPresence } from "./viewers";

const presence = sessionRoute(async (context, query, [name = "", id = ""]) => {
  const resource = requireResource(context.admin, name);
  if (!query.has("leaving"))
    return Response.json(await reportPresence(context, resource, id, query.get("print")));
  await clearPresence(context, resource.model, id);
  return new Response(null, { status: 204 });
});

export const web: WebPlugin = {
  titleParts: { viewers: Viewers },
  routes: { "presence/[resource]/[id]": { POST: presence } },
};
