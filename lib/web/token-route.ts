import { userOfToken } from "../auth/tokens";
import { database } from "../database/client";
import { InvalidBody } from "../engine/api/operations";
import type { Context } from "../engine/context";
import { Refusal } from "../engine/refusal";
import { admin } from "../resources";
import { explainFailure } from "./explain-failure";
import type { RouteProps } from "./page-props";
import { statusOf } from "./session-route";

type Handler<Segment extends string> = (
  context: Context,
  request: Request,
  params: Record<Segment, string>,
) => Promise<Response>;

/** A route of the JSON API. It takes a personal token and never a cookie, so no other site can borrow a session. */
export function tokenRoute<Segment extends string = never>(
  handle: Handler<Segment>,
): (request: Request, props: Pick<RouteProps<Segment>, "params">) => Promise<Response> {
  return async (request, { params }) => {
    const response = await answer(handle, request, await params);
    response.headers.set("Cache-Control", "private, no-store");
    return response;
  };
}

async function answer<Segment extends string>(
  handle: Handler<Segment>,
  request: Request,
  params: Record<Segment, string>,
): Promise<Response> {
  try {
    const token = /^Bearer (\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
    const user = token && (await userOfToken(database(), token));
    if (user) return await handle({ admin, db: database(), user }, request, params);
    const error = 'Send a personal token as "Authorization: Bearer <token>".';
    return Response.json({ error }, { status: 401, headers: { "WWW-Authenticate": "Bearer" } });
  } catch (error) {
    if (error instanceof InvalidBody)
      return Response.json({ error: error.message, errors: error.errors }, { status: 422 });
    if (error instanceof Refusal) return Response.json({ error: error.message }, { status: statusOf(error) });
    return Response.json({ error: explainFailure(error) }, { status: 503 });
  }
}

/** What `writeRecord` needs of a request. */
export async function writeRequest(
  request: Request,
): Promise<{ json: unknown; query: URLSearchParams; idempotencyKey: string | null }> {
  const json: unknown = await request
    .json()
    .catch(() => Promise.reject(new Refusal("The body is not JSON.")));
  return {
    json,
    query: new URL(request.url).searchParams,
    idempotencyKey: request.headers.get("idempotency-key"),
  };
}
