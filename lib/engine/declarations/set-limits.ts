import { type Limits, limits } from "../limits";
import { Refusal } from "../refusal";

export function setLimits(given: Partial<Limits>): void {
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(limits, name))
      throw new Refusal(`There is no limit "${name}". There are: ${Object.keys(limits).join(", ")}.`);
    if (!Number.isSafeInteger(value) || value < 1)
      throw new Refusal(`The limit "${name}" must be a whole number of 1 or more.`);
  }
  Object.assign(limits, given);
}
