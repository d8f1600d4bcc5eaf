/**
 * A failure whose message is a sentence for the user. Thrown from a hook, it undoes the save and shows
 * beside `field` (such as "order.number"), or above the form.
 */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly field?: string,
  ) {
    super(message);
    this.name = "Refusal";
  }
}

/** The record does not exist, or this user may not know that it does. */
export class NotFound extends Refusal {}

/** Says which declaration a refusal comes from. */
export function naming<Result>(declaration: string, compile: () => Result): Result {
  try {
    return compile();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`In ${declaration}: ${error.message}`) : error;
  }
}

/** The user's role does not allow it. */
export class Forbidden extends Refusal {}
