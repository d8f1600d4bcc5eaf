// The operators that staff choose from. They are kinder than Prisma's: "is not" includes what is empty.
import { type Message, msg } from "../../engine/i18n/translatable";
import { isFreeText } from "../../engine/model/exact-text";
import { FILE_MODEL } from "../../engine/model/own-names";
import {
  type Askable,
  type AskableRelation,
  type AskableValue,
  findAskable,
  isRelation,
  whereRelated,
} from "./askable";
import type { Bound, TextMatch } from "./condition";

export type Operator =
  | "is"
  | "isNot"
  | TextMatch
  | "lacks"
  | Bound
  | "has"
  | "hasAll"
  | "hasNot"
  | "empty"
  | "filled"
  | "matches"
  | "matchesNot";

/** The first is the usual one. */
export function operatorsOf(field: Askable): Operator[] {
  const emptiness: Operator[] = mayBeEmpty(field) ? ["empty", "filled"] : [];
  if (isRelation(field)) {
    const isPicked = keyOfChoices(field) !== undefined;
    if (field.type === "one")
      return [...(isPicked ? (["is", "isNot"] as const) : []), ...emptiness, "matches"];
    return [...(isPicked ? (["has", "hasNot"] as const) : []), "filled", "empty", "matches", "matchesNot"];
  }
  const { type, column } = field;
  if (type === "other") return emptiness;
  if (column.list)
    return ["has", ...(type === "choice" ? (["hasAll"] as const) : []), "hasNot", ...emptiness];
  if (type === "text" && isFreeText(column))
    return ["contains", "lacks", "is", "isNot", "startsWith", "endsWith", ...emptiness];
  const isOrdered = ["number", "day", "instant", "time"].includes(type);
  return ["is", "isNot", ...(isOrdered ? (["lt", "lte", "gt", "gte"] as const) : []), ...emptiness];
}

function mayBeEmpty(field: Askable): boolean {
  if (isRelation(field)) return !field.relation.required || whereRelated(field) !== null;
  return !field.column.required || field.column.list || takesBlank(field);
}

/** Whether it can hold "", which looks just as empty as null. */
export function takesBlank({ type, column }: AskableValue): boolean {
  return type === "text" && isFreeText(column);
}

/** The column by which a picker names a relation's records. Undefined if it has no picker. */
export function keyOfChoices({ field, target }: AskableRelation): AskableValue | undefined {
  const [name, another] = field?.target?.columns ?? [];
  if (!name || another || target.model.name === FILE_MODEL) return undefined;
  return findAskable(target, name) as AskableValue | undefined;
}

export function operandOf(operator: Operator): "value" | "none" | "group" {
  if (operator === "matches" || operator === "matchesNot") return "group";
  return operator === "empty" || operator === "filled" ? "none" : "value";
}

const LABELS: Record<Operator, Message> = {
  is: msg("is"),
  isNot: msg("is not"),
  contains: msg("contains"),
  lacks: msg("does not contain"),
  startsWith: msg("starts with"),
  endsWith: msg("ends with"),
  lt: msg("is less than"),
  lte: msg("is at most"),
  gt: msg("is more than"),
  gte: msg("is at least"),
  has: msg("include"),
  hasAll: msg("include all of"),
  hasNot: msg("do not include"),
  empty: msg("is empty"),
  filled: msg("is not empty"),
  matches: msg("matches"),
  matchesNot: msg("does not match"),
};

const OF_DATES: Partial<typeof LABELS> = {
  lt: msg("is before"),
  lte: msg("is on or before"),
  gt: msg("is after"),
  gte: msg("is on or after"),
};

const OF_MANY: Partial<typeof LABELS> = {
  empty: msg("there are none"),
  filled: msg("there are some"),
  matches: msg("at least one matches"),
  matchesNot: msg("none matches"),
};

export function isMany(field: Askable): boolean {
  return isRelation(field) ? field.type === "many" : field.column.list;
}

export function labelOfOperator(field: Askable, operator: Operator): Message {
  const own = isMany(field) ? OF_MANY : ["day", "instant", "time"].includes(field.type) ? OF_DATES : {};
  return own[operator] ?? LABELS[operator];
}
