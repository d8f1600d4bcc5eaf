import { Forbidden, NotFound, Refusal } from "../../engine/refusal";
import { RETRY_AFTER } from "../../web/response-status";

/** An answer that is for one user and must not be cached, even if it is a failure. */
export async function privateResponse(
  answer: () => Promise<Response>,
  answerFailure: (error: unknown, status: number) => Response | Promise<Response>,
): Promise<Response> {
  const response = await answer().catch((error: unknown) => answerFailure(error, statusOf(error)));
  response.headers.set("Cache-Control", "private, no-store");
  if (response.status === 503) response.headers.set("Retry-After", RETRY_AFTER);
  return response;
}

function statusOf(error: unknown): number {
  if (error instanceof NotFound) return 404;
  if (error instanceof Forbidden) return 403;
  return error instanceof Refusal ? 400 : 503;
}
