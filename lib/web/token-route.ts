import { userOfToken } from "../auth/tokens";
import { database } from "../database/client";
import { InvalidBody } from "../engine/api/operations";
import { Refusal } from "../engine/refusal";
import { admin } from "../resources";
import { explainFailure } from "./explain-failure";
import { type Handler, privateRoute, type Route } from "./private-route";

/** A route of the JSON API. It takes a personal token and never a cookie, so no other site can borrow a session. */
export function tokenRoute<Segment extends string = never>(
  handle: Handler<Request, Segment>,
): Route<Segment> {
  return privateRoute<Segment>(async (request, params) => {
    const token = /^Bearer (\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
    const user = token && (await userOfToken(database(), token));
    if (user) return handle({ admin, db: database(), user }, request, params);
    const error = 'Send a personal token as "Authorization: Bearer <token>".';
    return Response.json({ error }, { status: 401, headers: { "WWW-Authenticate": "Bearer" } });
  }, answerFailure);
}

function answerFailure(error: unknown, status: number): Response {
  return error instanceof InvalidBody
    ? Response.json({ error: error.message, errors: error.errors }, { status: 422 })
    : Response.json({ error: explainFailure(error) }, { status });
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
