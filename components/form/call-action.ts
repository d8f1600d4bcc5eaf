import { unstable_isUnrecognizedActionError } from "next/navigation";
import { type Answer, callFromScript, type FormAction, OUTDATED, UNREACHABLE } from "../../lib/web/answer";

/** Never rejects. */
export function callAction(action: FormAction, data: FormData): Promise<Answer> {
  return callFromScript(action, data).catch((error: unknown) =>
    unstable_isUnrecognizedActionError(error) ? OUTDATED : UNREACHABLE,
  );
}
