// In SQL an access rule can be neither true nor false for a record, where it compares a missing value. Such a record is
// unreadable, and NOT would still not match it, unlike a record that does not exist. That difference must not show.
import { AnyNull, DbNull } from "@prisma/client/runtime/client";
import { modelOf, named } from "../../engine/model/lookup";
import type { Column, Model, Row, Schema } from "../../engine/model/metadata";
import { isObject } from "../../engine/options/check-options";

/**
 * A `where` that is true for the same records, and false for all others. Inside a NOT, `isNegated` turns
 * each doubt into true, and not into false.
 */
export function definiteRule(schema: Schema, model: Model, rule: Row, isNegated = false): Row {
  const parts = Object.entries(rule).map(([name, given]): Row => {
    if (name === "AND" || name === "OR" || name === "NOT") {
      const operands = [given].flat() as Row[];
      return {
        [name]: operands.map((each) => definiteRule(schema, model, each, isNegated !== (name === "NOT"))),
      };
    }
    const column = named(model.columns, name);
    if (column) return definiteFilter(column, given, isNegated);
    const relation = named(model.relations, name);
    // A question about many records is an EXISTS, which always has an answer.
    if (!relation || relation.list || !isObject(given)) return { [name]: given };
    const inner = (where: unknown, flips: boolean): unknown =>
      isObject(where)
        ? definiteRule(schema, modelOf(schema, relation.model), where, isNegated !== flips)
        : where;
    if (!("is" in given || "isNot" in given)) return { [name]: inner(given, false) };
    const sides = Object.entries(given).map(([side, where]) => [side, inner(where, side === "isNot")]);
    return { [name]: Object.fromEntries(sides) };
  });
  return parts.length > 1 ? { AND: parts } : (parts[0] ?? {});
}

function definiteFilter(column: Column, given: unknown, isNegated: boolean): Row {
  const { name, type, required, list } = column;
  if (required && !list && type !== "Json") return { [name]: given };
  const { mode, path, ...operators } = isFilter(given) ? given : ({ equals: given } as Row);
  const filter = (inner: Row): Row => ({ [name]: { ...inner, ...(path ? { path } : {}) } });
  const isMissing = filter({ equals: type === "Json" && !list ? DbNull : null });
  const parts = Object.entries(operators).map(([operator, value]): Row => {
    const where = filter({ [operator]: value, ...(mode ? { mode } : {}) });
    if (isAlwaysAnswered([operator, value])) return where;
    return isNegated ? { OR: [where, isMissing] } : { AND: [where, { NOT: isMissing }] };
  });
  return { AND: parts };
}

/** False for a Date, a Decimal and Prisma's own markers. */
function isFilter(given: unknown): given is Row {
  return isObject(given) && Object.getPrototypeOf(given) === Object.prototype;
}

/** A test for null, or against an empty list. */
function isAlwaysAnswered([operator, value]: [string, unknown]): boolean {
  if (operator === "not" && isFilter(value)) return Object.entries(value).every(isAlwaysAnswered);
  if (operator === "in" || operator === "notIn") return Array.isArray(value) && value.length === 0;
  return value === null || value === DbNull || value === AnyNull;
}
