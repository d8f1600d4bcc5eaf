import type { Context } from "../engine/context";
import { Forbidden, NotFound, Refusal } from "../engine/refusal";
import type { RouteProps } from "./page-props";

/** `Given` is what it gets of the request. */
export type Handler<Given, Segment extends string> = (
  context: Context,
  given: Given,
  params: Record<Segment, string>,
) => Promise<Response>;

export type Route<Segment extends string> = (
  request: Request,
  props: Pick<RouteProps<Segment>, "params">,
) => Promise<Response>;

/** A route whose answers, its failures included, are for one user and must not be cached. */
export function privateRoute<Segment extends string>(
  answer: (request: Request, params: Record<Segment, string>) => Promise<Response>,
  answerFailure: (error: unknown, status: number) => Response,
): Route<Segment> {
  return async (request, { params }) => {
    const response = await answer(request, await params).catch((error: unknown) =>
      answerFailure(error, statusOf(error)),
    );
    response.headers.set("Cache-Control", "private, no-store");
    return response;
  };
}

function statusOf(error: unknown): number {
  if (error instanceof NotFound) return 404;
  if (error instanceof Forbidden) return 403;
  return error instanceof Refusal ? 400 : 503;
}
