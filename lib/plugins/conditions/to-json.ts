// A condition in the shape of a Prisma `where` again.
import type { Row } from "../../engine/model/metadata";
import { type Condition, isAnything, type Related, type Test } from "./condition";
import { IN_JSON } from "./test-where";

export function toJson(condition: Condition): Row {
  switch (condition.kind) {
    case "test":
      return testJson(condition, false);
    case "related":
      return relatedJson(condition, false);
    case "not": {
      const { part } = condition;
      if (part.kind === "test") return testJson(part, true);
      if (part.kind === "related") return relatedJson(part, true);
      // An empty NOT would be left out.
      return isAnything(part) ? { OR: [] } : { NOT: toJson(part) };
    }
    case "any":
      return { OR: condition.parts.map(toJson) };
    case "all": {
      const parts = condition.parts.map(toJson);
      const names = parts.flatMap((part) => Object.keys(part));
      return new Set(names).size < names.length ? { AND: parts } : Object.assign({}, ...parts);
    }
  }
}

function relatedJson({ field, where }: Related, isNegated: boolean): Row {
  if (field.type === "many") return { [field.name]: { [isNegated ? "none" : "some"]: toJson(where) } };
  if (isAnything(where)) return { [field.name]: isNegated ? null : { isNot: null } };
  return { [field.name]: { [isNegated ? "isNot" : "is"]: toJson(where) } };
}

function testJson(test: Test, isNegated: boolean): Row {
  const { field, mode } = test;
  const { column, path } = field;
  const [operator, value] = operatorOf(test);
  const filter = (inner: Row): Row => ({
    [column.name]: { ...(path && { path }), ...inner, ...(mode && { mode }) },
  });
  if (!isNegated)
    return operator === "equals" && !path && !mode ? { [column.name]: value } : filter({ [operator]: value });
  if (operator === "isEmpty") return filter({ isEmpty: false });
  if (column.list || (operator !== "equals" && operator !== "in")) return { NOT: testJson(test, false) };
  return filter({ [operator === "in" ? "notIn" : "not"]: value });
}

function operatorOf({ field, operator, values }: Test): [operator: string, value: unknown] {
  const [first] = values;
  switch (operator) {
    case "null":
      return field.column.list ? ["isEmpty", true] : ["equals", null];
    case "in":
      return values.length === 1 ? ["equals", first] : ["in", values];
    case "hasSome":
      return values.length === 1 ? ["has", first] : ["hasSome", values];
    case "hasEvery":
      return ["hasEvery", values];
    case "sameList":
      return ["equals", values];
    default:
      return [(field.path && IN_JSON[operator]) ?? operator, first];
  }
}
