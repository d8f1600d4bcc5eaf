// The routes that pages use, for signed-in users.
import type { Context } from "../../engine/context";
import { readFile, readPreview } from "../../engine/files/stored-files";
import { msg } from "../../engine/i18n/translatable";
import { loadFilterPanel } from "../../engine/lists/filter-panel";
import { countTabs } from "../../engine/lists/tabs";
import { explainFailure } from "../../web/explain-failure";
import { translateForRequest } from "../../web/language";
import { requireResource } from "../mount";
import type { Handler } from "../plugin";
import { fileResponse } from "./file-response";
import { privateResponse } from "./private-response";

/** A route for signed-in users, which answers a refusal with its status. `params` holds the path's variable segments. */
export function sessionRoute(
  handle: (context: Context, query: URLSearchParams, params: string[]) => Promise<Response>,
): Handler {
  return (mount, request, params) =>
    privateResponse(
      async () => {
        const context = await mount.currentContext();
        if (!context) return new Response(await translateForRequest(msg("Sign in first.")), { status: 401 });
        return handle(context, new URL(request.url).searchParams, params);
      },
      async (error, status) => new Response(await explainFailure(error), { status }),
    );
}

export const filterPanel = sessionRoute(async (context, query, [name = ""]) =>
  Response.json(await loadFilterPanel(context, requireResource(context.admin, name), query)),
);

export const tabCounts = sessionRoute(async (context, _query, [name = ""]) =>
  Response.json(await countTabs(context, requireResource(context.admin, name))),
);

export const file = sessionRoute(async (context, query, [id = ""]) => {
  const size = (["preview", "picture"] as const).find((name) => query.has(name));
  return fileResponse(
    await (size ? readPreview(context, id, size) : readFile(context, id, query.has("thumbnail"))),
  );
});
