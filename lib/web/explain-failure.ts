import { unstable_rethrow } from "next/navigation";
import { isUnreachable } from "../database/unreachable";
import { Refusal } from "../engine/refusal";
import { logError } from "../logging/log";

export const DATABASE_AWAY = "The server cannot reach its database.";

/** The sentence for whatever an action threw. Left uncaught, it would be a blank page without JavaScript. */
export function explainFailure(error: unknown): string {
  unstable_rethrow(error);
  if (error instanceof Refusal) return error.message;
  logError("A request failed.", error);
  return isUnreachable(error)
    ? `${DATABASE_AWAY} Try again in a moment.`
    : "The server met a problem, and its log has the details. Try again in a moment.";
}
