import { msg } from "../../engine/i18n/translatable";
import type { WebPlugin } from "../../next/plugin";
import { sessionRoute } from "../../next/routes/session-routes";
import { SearchLink } from "./components/search-link";
import { SearchPage } from "./pages/search";
import { searchEverything } from "./search-everything";

const search = sessionRoute(async (context, query) =>
  Response.json(await searchEverything(context, query.get("q") ?? "")),
);

export const web: WebPlugin = {
  pages: { search: { title: msg("Search"), render: SearchPage, roles: "all" } },
  parts: { sidebar: () => <SearchLink /> },
  shortcuts: [{ place: "anywhere", keys: ["Ctrl", "K"], does: msg("Search, or go to a page") }],
  routes: { search: { GET: search } },
};
