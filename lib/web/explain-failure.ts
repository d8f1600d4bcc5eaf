import { unstable_rethrow } from "next/navigation";
import { type Outage, outageOf } from "../database/unreachable";
import { Refusal } from "../engine/refusal";
import { logError } from "../logging/log";
import { setStatus, TOO_BUSY } from "./response-status";

const OUTAGES: Record<Outage, string> = {
  unreachable: "The server cannot reach its database.",
  busy: TOO_BUSY,
  locked: "Someone else is changing these records just now, perhaps in an import or a bulk action.",
  slow: "The database took too long over this.",
};

/** Undefined unless the failure is a passing one. The answer then gets the status 503. */
export function explainOutage(error: unknown): string | undefined {
  const outage = outageOf(error);
  if (outage) setStatus(503);
  return outage && OUTAGES[outage];
}

/** The sentence for whatever an action threw. Left uncaught, it would be a blank page without JavaScript. */
export function explainFailure(error: unknown): string {
  unstable_rethrow(error);
  if (error instanceof Refusal) return error.message;
  logError("A request failed.", error);
  return `${explainOutage(error) ?? "The server met a problem, and its log has the details."} Try again in a moment.`;
}
