import { unstable_rethrow } from "next/navigation";
import { outageOf, OUTAGES } from "../database/outage";
import { Refusal } from "../engine/refusal";
import { logError } from "../logging/log";
import { setStatus } from "./response-status";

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
