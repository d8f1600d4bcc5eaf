// The API's operations answer with the record alone. An assistant is also told the change, and whether it is a repeat.
import type { Context } from "../../engine/context";
import type { Outcome } from "../../engine/forms/submit-form";

export interface SaveListener {
  outcome?: Outcome<unknown>;
}

declare module "../../engine/context" {
  interface Context {
    saveListener?: SaveListener;
  }
}

export async function noteOutcome(
  context: Context,
  save: (context: Context) => Promise<Outcome<unknown>>,
): Promise<Outcome<unknown>> {
  const outcome = await save(context);
  // A save inside another ends first, so the outermost is the one that stays.
  if (context.saveListener) context.saveListener.outcome = outcome;
  return outcome;
}
