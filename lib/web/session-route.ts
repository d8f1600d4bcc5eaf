import type { Context } from "../engine/context";
import { Forbidden, NotFound, Refusal } from "../engine/refusal";
import { explainFailure } from "./explain-failure";
import type { RouteProps } from "./page-props";
import { currentContext } from "./request-context";

type Handler<Segment extends string> = (
  context: Context,
  query: URLSearchParams,
  params: Record<Segment, string>,
) => Promise<Response>;

/** A route that the pages use, for signed-in users. */
export function sessionRoute<Segment extends string = never>(
  handle: Handler<Segment>,
): (request: Request, props: Pick<RouteProps<Segment>, "params">) => Promise<Response> {
  return async (request, { params }) => {
    const response = await answer(handle, new URL(request.url).searchParams, await params);
    response.headers.set("Cache-Control", "private, no-store");
    return response;
  };
}

async function answer<Segment extends string>(
  handle: Handler<Segment>,
  query: URLSearchParams,
  params: Record<Segment, string>,
): Promise<Response> {
  try {
    const context = await currentContext();
    if (!context) return new Response("Sign in first.", { status: 401 });
    return await handle(context, query, params);
  } catch (error) {
    return new Response(explainFailure(error), { status: error instanceof Refusal ? statusOf(error) : 503 });
  }
}

export function statusOf(refusal: Refusal): number {
  return refusal instanceof NotFound ? 404 : refusal instanceof Forbidden ? 403 : 400;
}
