// One test of a column or of a Json key, as a Prisma `where`.
import { AnyNull } from "@prisma/client/runtime/client";
import { startOfDay } from "../../engine/lists/filters/date";
import type { Row } from "../../engine/model/metadata";
import { containing, escapeWildcards, matchingFolded } from "../../engine/model/text-match";
import { phoneDigits } from "../../engine/records/search-terms";
import type { User } from "../../engine/user";
import type { AskableValue } from "./askable";
import type { Bound, Test, Value } from "./condition";
import { daysOf, readWhen } from "./dates";
import { allOf, anyOf, negated, type Where } from "./logic";
import { ME, storedDate, storedValue, takesMe, takesWhen } from "./values";

/** Prisma's names for these in a Json column. */
export const IN_JSON: Record<string, string | undefined> = {
  contains: "string_contains",
  startsWith: "string_starts_with",
  endsWith: "string_ends_with",
};

/** The records for which the test is true, or those for which it is false. */
export function whereTested(test: Test, outcome: boolean, user: User): Where {
  const where = whereTrue(test, user);
  if (outcome) return where;
  // Prisma reads a list that is NULL as an empty one, so it counts as that.
  const isLacking = test.field.column.list && test.operator !== "null" && where !== true;
  return anyOf(negated(where), isLacking && whereNull(test.field));
}

function filter({ column, path }: AskableValue, operators: Row): Row {
  return { [column.name]: path ? { path, ...operators } : operators };
}

function whereNull(field: AskableValue): Where {
  const { path, column } = field;
  if (path || (column.type === "Json" && !column.list)) return filter(field, { equals: AnyNull });
  return (column.list || !column.required) && filter(field, { equals: null });
}

function whereTrue(test: Test, user: User): Where {
  const { field, operator, values } = test;
  const each = (where: (value: Value) => Where): Where => anyOf(...values.map(where));
  if (field.column.list) return whereInList(test);
  if (operator === "null") return whereNull(field);
  if (takesWhen(field))
    return each((value) => whereDated(field, operator as Bound | "in", String(value), user));
  if (operator in IN_JSON || (operator === "in" && test.mode))
    return each((text) => whereText(test, String(text)));

  const stored = (value: Value): unknown =>
    value === ME && takesMe(field) ? user.id : storedValue(field, value);
  if (operator !== "in")
    return each((value) =>
      filter(field, { [operator]: stored(value), ...(test.mode && { mode: test.mode }) }),
    );
  // Prisma has no `in` for these.
  const isListed = values.length > 1 && !field.path && field.column.type !== "Boolean";
  return isListed
    ? filter(field, { in: values.map(stored) })
    : each((value) => filter(field, { equals: stored(value) }));
}

function whereInList({ field, operator, values }: Test): Where {
  const items = values.map((value) => storedValue(field, value));
  const holding = (all: unknown[]): Row =>
    filter(field, { [field.path ? "array_contains" : "hasEvery"]: all });
  if (operator === "null") return anyOf(whereNull(field), filter(field, { equals: [] }));
  if (operator === "sameList") return filter(field, { equals: items });
  if (operator === "hasEvery") return items.length === 0 || holding(items);
  return anyOf(...items.map((item) => holding([item])));
}

function whereDated(field: AskableValue, operator: Bound | "in", text: string, user: User): Where {
  const { timeZone } = user;
  const at = (name: string, date: Date): Row => filter(field, { [name]: storedDate(field, date) });
  const when = readWhen(text);
  if (!when) return false;
  if (when.type === "instant" || (when.type === "now" && field.type === "instant"))
    return at(operator === "in" ? "equals" : operator, when.type === "now" ? new Date() : when.instant);

  const [start, end] = daysOf(when, user).map((day) => startOfDay(field.column, day, timeZone)) as [
    Date,
    Date,
  ];
  const from = (date: Date): Row => at("gte", date);
  const before = (date: Date): Row => at("lt", date);
  if (operator === "in") return allOf(from(start), before(end));
  return { lt: before(start), lte: before(end), gt: from(end), gte: from(start) }[operator];
}

/** Prisma passes a text to LIKE as it is, where `%` and `_` would be wildcards. */
function whereText({ field, operator, mode }: Test, text: string): Where {
  if (mode === "search" && !field.path) return filter(field, asInSearch(field, operator, text));
  const pattern = escapeWildcards(text);
  if (!field.path)
    return filter(field, { [operator === "in" ? "equals" : operator]: pattern, ...(mode && { mode }) });
  return filter(field, { [IN_JSON[operator] ?? ""]: pattern, ...(mode && { mode: "insensitive" }) });
}

function asInSearch({ field }: AskableValue, operator: Test["operator"], text: string): Row {
  if (operator !== "contains")
    return matchingFolded(text, { before: operator === "endsWith", after: operator === "startsWith" });
  const digits = field.kind.searchBy === "digits" ? phoneDigits(text) : null;
  return digits === null ? containing(text, "fold") : containing(digits, "digits");
}
