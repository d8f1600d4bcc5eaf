import { inEnglish } from "../../engine/i18n/translate";
import type { Row } from "../../engine/model/metadata";
import { Forbidden, NotFound, Refusal } from "../../engine/refusal";
import { describeFailure } from "../../web/explain-failure";
import { PreconditionFailed } from "../api/etag";
import type { Answer } from "./answer";

/** A refusal that also says what would have been right. */
export class Mistake extends Refusal {
  constructor(
    message: string,
    readonly details: Row,
  ) {
    super(message);
  }
}

/** Errors by the path of their field. A dry run knows `errors`, and takes its stand-in ids out of them. */
export class InvalidValues extends Refusal {
  constructor(readonly errors: { path: string; message: string; expected?: Row }[]) {
    super("Nothing was saved.");
  }
}

/** The error's message can quote a record, so it is in the data. */
export function explainError(error: unknown): Answer {
  const details =
    error instanceof Mistake ? error.details : error instanceof InvalidValues ? { errors: error.errors } : {};
  return {
    says: adviceFor(error),
    data: { error: inEnglish(describeFailure(error)), ...details },
    rest: "Correct what is shown, and call again.",
  };
}

function adviceFor(error: unknown): string {
  if (error instanceof PreconditionFailed)
    return "Someone has changed the record since you read it. Read it again, check that your change still makes sense, and save with the new etag.";
  if (error instanceof Forbidden) return "This user or token may not do that. Trying again will not help.";
  if (error instanceof NotFound) return "That does not exist, or this user may not see it.";
  if (error instanceof Refusal)
    return "That was refused, and nothing was changed. The tool describe gives the names and values that are allowed.";
  return "The server failed. Try again, and for a write keep the same requestId.";
}
