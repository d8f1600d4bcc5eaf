import { explainFailure } from "./explain-failure";
import { type Handler, privateRoute, type Route } from "./private-route";
import { currentContext } from "./request-context";

/** A route that the pages use, for signed-in users. */
export function sessionRoute<Segment extends string = never>(
  handle: Handler<URLSearchParams, Segment>,
): Route<Segment> {
  return privateRoute<Segment>(
    async (request, params) => {
      const context = await currentContext();
      if (!context) return new Response("Sign in first.", { status: 401 });
      return handle(context, new URL(request.url).searchParams, params);
    },
    (error, status) => new Response(explainFailure(error), { status }),
  );
}
