// A condition read back in words: "(Priority is Urgent or Deadline is before today) and Department is not Roads".
import { Temporal } from "temporal-polyfill";
import type { Context } from "../../engine/context";
import {
  asLabel,
  inSentence,
  labelOfPart,
  listOf,
  msg,
  type Phrase,
  type Translatable,
} from "../../engine/i18n/translatable";
import type { AskableRelation } from "./askable";
import { type Clause, clauseOf } from "./clause";
import { type Condition, isAnything, type Junction, not, type Related, type Test } from "./condition";
import { readWhen } from "./dates";
import { isMany, labelOfOperator, type Operator } from "./operators";
import { valuesInWords, whenInWords } from "./value-words";
import { takesWhen } from "./values";

export async function sentenceOf(context: Context, condition: Condition): Promise<Phrase> {
  const clause = clauseOf(condition);
  if (clause && !clause.where) return ofClause(context, clause);
  switch (condition.kind) {
    case "test":
      return ofTest(context, condition);
    case "related":
      return ofOneField(context, condition) ?? ofRelated(context, condition, "matches");
    case "not":
      return ofNegation(context, condition.part);
    default:
      return ofRange(context, condition) ?? ofJunction(context, condition);
  }
}

export function labelOf({ via, field }: Pick<Clause, "via" | "field">): Translatable {
  return via ? labelOfPart(via.label, field.label) : field.label;
}

async function ofClause(context: Context, clause: Clause): Promise<Phrase> {
  const { field, operator, values, where } = clause;
  const label = labelOf(clause);
  const things = inSentence(label);
  const words = { field: asLabel(label), operator: labelOfOperator(field, operator) };
  if (where) {
    const isEvery = isMany(field) && operator === "matchesNot" && where.kind === "not";
    const value = msg("({condition})", {
      condition: await sentenceOf(context, isEvery ? not(where) : where),
    });
    if (!isMany(field)) return msg("{field} {operator} {value}", { ...words, value });
    if (isEvery) return msg("All {things} match {value}", { things, value });
    return msg(
      operator === "matches" ? "Has {things} that match {value}" : "Has no {things} that match {value}",
      { things, value },
    );
  }
  if (operator === "empty" || operator === "filled") {
    if (!isMany(field)) return msg("{field} {operator}", words);
    return msg(operator === "empty" ? "Has no {things}" : "Has {things}", { things });
  }
  const value = listOf(await valuesInWords(context, field, values), operator === "hasAll" ? "and" : "or");
  const isPeriod = field.type !== "text" && values.every((each) => /^(last|next)\W\d/i.test(String(each)));
  if (isPeriod && (operator === "is" || operator === "isNot"))
    words.operator = msg(operator === "is" ? "is within" : "is not within");
  return msg("{field} {operator} {value}", { ...words, value });
}

const NEAREST: Partial<Record<Test["operator"], Operator>> = {
  null: "empty",
  in: "is",
  hasSome: "has",
  hasEvery: "hasAll",
  sameList: "hasAll",
};

const OPPOSITES: Partial<Record<Operator, Operator>> = {
  is: "isNot",
  contains: "lacks",
  empty: "filled",
  has: "hasNot",
};

/** For a test that the builder would not write: its nearest clause, with a remark on the difference. */
async function ofTest(
  context: Context,
  test: Test,
  isNegated = false,
  via?: AskableRelation,
): Promise<Phrase> {
  const { field, values, mode } = test;
  const nearest = NEAREST[test.operator] ?? (test.operator as Operator);
  const operator = isNegated ? OPPOSITES[nearest] : nearest;
  if (test.operator !== "null" && values.length === 0)
    return (test.operator === "hasEvery") === isNegated ? msg("Nothing matches") : msg("Everything matches");
  if (!operator) return msg("not ({condition})", { condition: await ofTest(context, test, false, via) });

  const isPartial = ["contains", "startsWith", "endsWith"].includes(nearest);
  const remarks = [
    isPartial && !mode && msg("in this letter case"),
    !isPartial && mode && msg("in any letter case"),
    test.operator === "sameList" && msg("and nothing else"),
    isNegated && values.length > 0 && !field.column.required && !field.column.list && msg("and is not empty"),
  ];
  return remarks.reduce<Phrase>(
    (condition, remark) => (remark ? msg("{condition} ({remark})", { condition, remark }) : condition),
    await ofClause(context, { via, field, operator, values }),
  );
}

/** For a single record of which only one field is asked. */
function ofOneField(context: Context, { field, where }: Related): Phrase | Promise<Phrase> | undefined {
  if (field.type === "many") return undefined;
  if (where.kind === "test") return ofTest(context, where, false, field);
  if (where.kind === "not" && where.part.kind === "test") return ofTest(context, where.part, true, field);
  return where.kind === "all" ? ofRange(context, where, field) : undefined;
}

function ofRelated(
  context: Context,
  { field, where }: Related,
  operator: "matches" | "matchesNot",
): Promise<Phrase> {
  if (!isAnything(where)) return ofClause(context, { field, operator, values: [], where });
  return ofClause(context, { field, operator: operator === "matches" ? "filled" : "empty", values: [] });
}

async function ofNegation(context: Context, part: Condition): Promise<Phrase> {
  if (part.kind === "test") return ofTest(context, part, true);
  if (part.kind === "related") return ofRelated(context, part, "matchesNot");
  return msg("not ({condition})", { condition: await sentenceOf(context, part) });
}

async function ofJunction(context: Context, { kind, parts }: Junction): Promise<Phrase> {
  if (parts.length === 0) return msg(kind === "all" ? "Everything matches" : "Nothing matches");
  const phrases = parts.map(async (part) => {
    const condition = await sentenceOf(context, part);
    const isOtherGroup = "parts" in part && part.kind !== kind && "joinedAs" in condition;
    return isOtherGroup ? msg("({condition})", { condition }) : condition;
  });
  return listOf(await Promise.all(phrases), kind === "all" ? "and" : "or");
}

/** Whole days, as a group's link has them: from the first, and before the one after the last. */
function ofRange({ user }: Context, { kind, parts }: Junction, via?: AskableRelation): Phrase | undefined {
  const [lower, upper, another] = parts;
  if (kind !== "all" || another || lower?.kind !== "test" || upper?.kind !== "test") return undefined;
  if (lower.field.name !== upper.field.name || !takesWhen(lower.field)) return undefined;
  if (lower.operator !== "gte" || (upper.operator !== "lt" && upper.operator !== "lte")) return undefined;
  const [first, end] = [lower, upper].map(({ values }) => readWhen(String(values[0])));
  if (first?.type !== "day" || end?.type !== "day") return undefined;
  const last = Temporal.PlainDate.from(end.day)
    .subtract({ days: upper.operator === "lt" ? 1 : 0 })
    .toString();
  const from = whenInWords(first, user);
  const value =
    last === first.day
      ? from
      : msg("from {from} to {to}", { from, to: whenInWords({ type: "day", day: last }, user) });
  return msg("{field} {operator} {value}", {
    field: asLabel(labelOf({ via, field: lower.field })),
    operator: msg("is"),
    value,
  });
}
