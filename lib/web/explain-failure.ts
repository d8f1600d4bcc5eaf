import { unstable_rethrow } from "next/navigation";
import { outageOf, OUTAGES } from "../database/outage";
import { type Message, msg, sentences, type Translatable } from "../engine/i18n/translatable";
import { Refusal } from "../engine/refusal";
import { logError } from "../logging/log";
import { translateForRequest } from "./language";
import { setStatus } from "./response-status";

/** Explains a temporary failure, and sets the status 503. Returns undefined for any other. */
export function explainOutage(error: unknown): Message | undefined {
  const outage = outageOf(error);
  if (outage) setStatus(503);
  return outage && OUTAGES[outage];
}

/** The sentence for whatever an action threw. Left uncaught, it would be a blank page without JavaScript. */
export function explainFailure(error: unknown): Promise<string> {
  return translateForRequest(describeFailure(error));
}

export function describeFailure(error: unknown): Translatable {
  unstable_rethrow(error);
  if (error instanceof Refusal) return error.text;
  logError("A request failed.", error);
  return sentences(
    explainOutage(error) ?? msg("The server met a problem, and its log has the details."),
    outageOf(error) === "slow"
      ? msg("Try again in a moment. If it happens again, ask for fewer records, or use simpler conditions.")
      : msg("Try again in a moment."),
  );
}
