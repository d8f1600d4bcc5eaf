// One line of the builder or of the sentence, such as "Customer phone is empty", and the condition that it stands for.
import { type Askable, type AskableRelation, type AskableValue, findAskable, isRelation } from "./askable";
import { ANYTHING, type Condition, isAnything, junction, not, related, test, type Value } from "./condition";
import { keyOfChoices, operandOf, type Operator, operatorsOf, takesBlank } from "./operators";
import { toJson } from "./to-json";

export interface Clause {
  /** The single related record that has the field. */
  via?: AskableRelation;
  field: Askable;
  operator: Operator;
  values: Value[];
  /** What a relation's records must match. */
  where?: Condition;
}

/** These hold where there is no value, and so also where there is no record to have one. */
const NEGATIVE: Operator[] = ["isNot", "lacks", "hasNot", "empty"];

export function conditionOf({ via, ...clause }: Clause): Condition {
  const own = isRelation(clause.field) ? ofRelation(clause.field, clause) : ofValue(clause.field, clause);
  if (!via) return own;
  const mayBeMissing = !via.relation.required && NEGATIVE.includes(clause.operator);
  return mayBeMissing ? junction("any", [related(via, own), not(related(via))]) : related(via, own);
}

function ofRelation(field: AskableRelation, { operator, values, where }: Clause): Condition {
  const key = operandOf(operator) === "value" && keyOfChoices(field);
  const found = related(
    field,
    key ? test(key, "in", values) : operandOf(operator) === "group" ? where : ANYTHING,
  );
  return NEGATIVE.includes(operator) || operator === "matchesNot" ? not(found) : found;
}

function ofValue(field: AskableValue, { operator, values }: Clause): Condition {
  const orNull = (condition: Condition): Condition =>
    field.column.required ? condition : junction("any", [condition, test(field, "null")]);
  switch (operator) {
    case "is":
      return test(field, "in", values);
    case "isNot":
      return orNull(not(test(field, "in", values)));
    case "contains":
    case "startsWith":
    case "endsWith":
      return test(field, operator, values, "search");
    case "lacks":
      return orNull(not(test(field, "contains", values, "search")));
    case "has":
      return test(field, "hasSome", values);
    case "hasAll":
      return test(field, "hasEvery", values);
    case "hasNot":
      return not(test(field, "hasSome", values));
    case "empty":
      return takesBlank(field) ? orNull(test(field, "in", [""])) : test(field, "null");
    case "filled":
      // In a Json column, Prisma's `not` is true of a null.
      return takesBlank(field) && field.path
        ? junction("all", [not(test(field, "in", [""])), not(test(field, "null"))])
        : not(takesBlank(field) ? test(field, "in", [""]) : test(field, "null"));
    default:
      return test(field, operator as "lt", values);
  }
}

/** The clause that gives exactly this condition, if there is one. */
export function clauseOf(given: Condition): Clause | undefined {
  const condition = throughReference(given);
  const json = JSON.stringify(toJson(condition));
  return candidatesFor(condition).find((clause) => JSON.stringify(toJson(conditionOf(clause))) === json);
}

/** A foreign key that is among some values, or is null, is asked of its relation. */
function throughReference(condition: Condition): Condition {
  const part = condition.kind === "not" ? condition.part : condition;
  const reference = part.kind === "test" ? part.field.reference : undefined;
  if (part.kind !== "test" || !reference || reference.relation.from.length > 1 || part.mode) return condition;
  if (part.operator === "null") return part === condition ? not(related(reference)) : related(reference);
  const key = findAskable(reference.target, reference.relation.to.join()) as AskableValue | undefined;
  const isChoice = key && part === condition && part.operator === "in";
  return isChoice ? related(reference, test(key, "in", part.values)) : condition;
}

/** Each operator, with the field and the values of the condition's first test. */
function candidatesFor(condition: Condition): Clause[] {
  const withEach = (field: Askable, values: Value[], where?: Condition): Clause[] =>
    operatorsOf(field).flatMap((operator) => {
      const operand = operandOf(operator);
      if (operand === "none") return { field, operator, values: [] };
      if (operand === "group") return where ? { field, operator, values: [], where } : [];
      return values.length > 0 ? { field, operator, values } : [];
    });
  switch (condition.kind) {
    case "not":
      return candidatesFor(condition.part);
    case "test":
      // `is ""` is how a required text is empty, so that comes first.
      return withEach(condition.field, condition.values).sort(
        (one, other) => one.values.length - other.values.length,
      );
    case "related": {
      const { field, where } = condition;
      if (isAnything(where)) return withEach(field, []);
      const inner = field.type === "one" ? clauseOf(where) : undefined;
      const across = inner && !inner.via && !isRelation(inner.field) ? [{ ...inner, via: field }] : [];
      return [
        ...withEach(field, where.kind === "test" ? where.values : []),
        ...across,
        ...withEach(field, [], where),
      ];
    }
    default:
      return condition.parts.length === 2 && condition.parts[0] ? candidatesFor(condition.parts[0]) : [];
  }
}
