import { searchEverything } from "@/lib/engine/lists/search-everything";
import { sessionRoute } from "@/lib/web/session-route";

export const GET = sessionRoute(async (context, query) =>
  Response.json(await searchEverything(context, query.get("q") ?? "")),
);
