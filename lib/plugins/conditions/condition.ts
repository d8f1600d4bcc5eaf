// A `_where` once it has been checked. The query, the sentence and the builder are all made from this.
import type { AskableRelation, AskableValue } from "./askable";

/** A value as the JSON has it. A date is still a text such as "today", and a user may be "me". */
export type Value = string | number | boolean;

/** "insensitive" ignores letter case, and "search" all that a list's search ignores. */
export type Mode = "insensitive" | "search";

export type Bound = "lt" | "lte" | "gt" | "gte";
export type TextMatch = "contains" | "startsWith" | "endsWith";
export type ListMatch = "hasSome" | "hasEvery" | "sameList";

/** As in SQL, a test of a missing value is neither true nor false. */
export interface Test {
  kind: "test";
  field: AskableValue;
  /** For a list, "null" means that it has no item. */
  operator: "null" | "in" | Bound | TextMatch | ListMatch;
  values: Value[];
  mode?: Mode;
}

/** There is a related record that the user may read, and that meets `where`. */
export interface Related {
  kind: "related";
  field: AskableRelation;
  where: Condition;
}

export interface Junction {
  kind: "all" | "any";
  parts: Condition[];
}

export type Condition = Test | Related | Junction | { kind: "not"; part: Condition };

export const ANYTHING: Condition = { kind: "all", parts: [] };

export function isAnything(condition: Condition): boolean {
  return condition.kind === "all" && condition.parts.length === 0;
}

export function junction(kind: Junction["kind"], parts: Condition[]): Condition {
  return parts.length === 1 && parts[0] ? parts[0] : { kind, parts };
}

export function not(part: Condition): Condition {
  return part.kind === "not" ? part.part : { kind: "not", part };
}

export function test(
  field: AskableValue,
  operator: Test["operator"],
  values: Value[] = [],
  mode?: Mode,
): Test {
  return { kind: "test", field, operator, values, mode };
}

export function related(field: AskableRelation, where = ANYTHING): Related {
  return { kind: "related", field, where };
}
