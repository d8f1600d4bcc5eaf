// Reads what a `_where` says of one column, such as `{ gte: 1, not: 3 }`.
import { isFreeText } from "../../engine/model/exact-text";
import { named } from "../../engine/model/lookup";
import type { Row } from "../../engine/model/metadata";
import { isObject } from "../../engine/options/check-options";
import { type AskableValue, keysOf } from "./askable";
import { type Condition, junction, type Mode, not, test, type Test, type Value } from "./condition";
import { unknownField, unknownOperator, wrongValue } from "./mistakes";
import { examplesOf, isValueOf, takesWhen } from "./values";

const BOUNDS = ["lt", "lte", "gt", "gte"];
const TEXT_MATCHES = ["contains", "startsWith", "endsWith"];

/** Prisma's names for the same operators in a Json column. */
const IN_JSON: Record<string, string> = {
  string_contains: "contains",
  string_starts_with: "startsWith",
  string_ends_with: "endsWith",
  array_contains: "hasEvery",
};

/** Where a filter is: the dotted name for messages, and a function that counts a further level. */
export interface Place {
  name: string;
  descend(): Place;
}

/** Null for an empty filter, which Prisma leaves out. */
export function parseFilter(
  field: AskableValue,
  given: unknown,
  place: Place,
  outer?: Mode,
): Condition | null {
  if (!isObject(given)) return parseShorthand(field, given, place, outer);
  if (field.column.type === "Json" && !field.path && "path" in given) return parseKey(field, given, place);

  const known = operatorsOf(field);
  const entries = Object.entries(given).map(([written, value]): [string, unknown] => {
    const operator = (field.path && named(IN_JSON, written)) ?? written;
    if (!known.includes(operator)) throw unknownOperator(place.name, written, known);
    return [operator, written === "array_contains" ? [value].flat() : value];
  });
  const mode = "mode" in given ? parseMode(given.mode, place) : outer;
  const parts = entries
    .flatMap(([operator, value]) => parseOperator(field, operator, value, place, mode) ?? [])
    .flatMap((part) => (part.kind === "all" ? part.parts : part));
  for (const part of parts) checkMode(part.kind === "not" ? part.part : part, place);
  return parts.length > 0 ? junction("all", parts) : null;
}

function operatorsOf({ type, column, path, field }: AskableValue): string[] {
  if (column.list) return ["equals", "has", "hasSome", "hasEvery", "isEmpty"];
  if (type === "other") return ["equals", "not", ...(field.kind.typedJson && !path ? ["path"] : [])];
  return [
    ...["equals", "not", "in", "notIn"],
    ...(column.type === "Enum" || column.type === "Boolean" ? [] : BOUNDS),
    ...(isFreeText(column) ? [...TEXT_MATCHES, "mode"] : []),
  ];
}

function parseKey(whole: AskableValue, { path, ...filter }: Row, place: Place): Condition | null {
  if (!whole.field.kind.typedJson) throw unknownOperator(place.name, "path", operatorsOf(whole));
  if (!Array.isArray(path) || path.length === 0 || path.some((key) => typeof key !== "string"))
    throw wrongValue(`${place.name}.path`, path, [keysOf(whole)[0]?.path ?? ["key"]]);
  const name = [place.name, ...path].join(".");
  const key = keysOf(whole).find((each) => JSON.stringify(each.path) === JSON.stringify(path));
  if (!key) throw unknownField(name);
  return parseFilter(key, filter, { ...place, name });
}

function parseMode(given: unknown, place: Place): Mode | undefined {
  if (given === "insensitive" || given === "search") return given;
  if (given === "default") return undefined;
  throw wrongValue(`${place.name}.mode`, given, ["default", "insensitive", "search"]);
}

function checkMode(part: Condition, place: Place): void {
  if (part.kind !== "test" || !part.mode || TEXT_MATCHES.includes(part.operator)) return;
  if (part.field.path) throw wrongValue(`${place.name}.mode`, part.mode, ["default"]);
  if (part.mode === "search" && part.operator !== "in")
    throw wrongValue(`${place.name}.mode`, part.mode, ["default", "insensitive"]);
}

function parseShorthand(field: AskableValue, given: unknown, place: Place, mode?: Mode): Condition {
  if (given === null) return test(field, "null");
  if (field.column.list) {
    const items = parseValues(field, given, place.name);
    return items.length > 0 ? test(field, "sameList", items) : test(field, "null");
  }
  const [, side, date] =
    (typeof given === "string" && takesWhen(field) && /^(before|after) (.+)/.exec(given)) || [];
  if (date) return test(field, side === "before" ? "lt" : "gt", [parseValue(field, date, place.name)]);
  return test(field, "in", [parseValue(field, given, place.name)], mode);
}

function parseOperator(
  field: AskableValue,
  operator: string,
  given: unknown,
  place: Place,
  mode?: Mode,
): Condition | null {
  const name = `${place.name}.${operator}`;
  switch (operator) {
    case "mode":
      return null;
    case "equals":
      return parseShorthand(field, given, place, mode);
    case "not": {
      const inner = parseFilter(field, given, isObject(given) ? place.descend() : place, mode);
      // Prisma negates each operator by itself, and not all of them together.
      if (inner?.kind === "all") return junction("all", inner.parts.map(not));
      return inner && not(inner);
    }
    case "in":
      return test(field, "in", parseValues(field, given, name), mode);
    case "notIn":
      return not(test(field, "in", parseValues(field, given, name), mode));
    case "has":
      return test(field, "hasSome", [parseValue(field, given, name)]);
    case "hasSome":
    case "hasEvery":
      return test(field, operator, parseValues(field, given, name));
    case "isEmpty":
      if (typeof given !== "boolean") throw wrongValue(name, given, [true, false]);
      return given ? test(field, "null") : not(test(field, "null"));
    default:
      return test(field, operator as Test["operator"], [parseValue(field, given, name)], mode);
  }
}

function parseValue(field: AskableValue, given: unknown, name: string): Value {
  if (isValueOf(field, given)) return given;
  throw wrongValue(name, given, examplesOf(field));
}

function parseValues(field: AskableValue, given: unknown, name: string): Value[] {
  if (Array.isArray(given)) return given.map((each) => parseValue(field, each, name));
  throw wrongValue(name, given, [field.type === "other" ? [] : examplesOf(field).slice(0, 2)]);
}
