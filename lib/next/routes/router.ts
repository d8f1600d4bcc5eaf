// Finds the route for a path below /api.
import { inEnglish } from "../../engine/i18n/translate";
import { findUrlExcess } from "../../web/form-limits";
import type { Mount } from "../mount";
import type { Method, RouteHandler, WebPlugin } from "../plugin";
import { health } from "./health";
import { file, filterPanel, tabCounts } from "./session-routes";

export const CORE_ROUTES: WebPlugin["routes"] = {
  health: { GET: health },
  cron: { GET: async (...given) => (await import("./cron")).cron(...given) },
  brand: { GET: async (_, request) => (await import("./brand-styles")).brandStyles(request) },
  "files/[id]": { GET: file },
  "filters/[resource]": { GET: filterPanel },
  "tabs/[resource]": { GET: tabCounts },
};

export function apiRoutes(mount: Mount): Record<Method, RouteHandler<{ path: string[] }>> {
  function handlerFor(method: Method): RouteHandler<{ path: string[] }> {
    return async (request, props) => {
      const { path } = await props.params;
      const excess = findUrlExcess(request.url);
      if (excess) return refuse(414, inEnglish(excess));
      // PostgreSQL can neither store nor compare it.
      if (path.join().includes("\0")) return refuse(400, "A path cannot hold a NUL character.");
      const tables = [...(await mount.plugins()).map(({ routes }) => routes), CORE_ROUTES];
      // The first that matches wins.
      for (const [pattern, handlers] of tables.flatMap((table = {}) => Object.entries(table))) {
        const params = match(pattern.split("/"), path);
        if (!params) continue;
        const handle = handlers[method];
        if (handle) return handle(mount, request, params);
        const allowed = Object.keys(handlers).join(", ");
        return refuse(405, `This route does not take ${method}. It takes ${allowed}.`, { Allow: allowed });
      }
      return refuse(404, "There is no such route.");
    };
  }
  return {
    GET: handlerFor("GET"),
    POST: handlerFor("POST"),
    PUT: handlerFor("PUT"),
    PATCH: handlerFor("PATCH"),
    DELETE: handlerFor("DELETE"),
  };
}

function refuse(status: number, error: string, headers?: HeadersInit): Response {
  return Response.json({ error }, { status, headers });
}

function match(pattern: string[], path: string[]): string[] | null {
  const isVariable = (index: number): boolean => pattern[index]?.startsWith("[") ?? false;
  const fits =
    path.length === pattern.length &&
    path.every((part, index) => isVariable(index) || part === pattern[index]);
  return fits ? path.filter((_, index) => isVariable(index)) : null;
}
