import { wordsOf } from "../wording";

/** Whether a column's name says that it holds the order of its records. */
export function isNamedLikePosition(name: string): boolean {
  return /^(position|(sort|display) (order|index)|sort|ordinal)$/.test(wordsOf(name));
}
