// Checks a `_where` against what the user may ask about.
import { parseJson } from "../../engine/model/exact-text";
import type { Row } from "../../engine/model/metadata";
import { USER_MODEL } from "../../engine/model/own-names";
import { isObject } from "../../engine/options/check-options";
import { type AskableRelation, findAskable, isRelation, type Subject } from "./askable";
import { ANYTHING, type Condition, junction, not, related } from "./condition";
import { type ConditionLimits, LIMITS } from "./limits";
import { WHERE } from "./list-url";
import { checkLimit, notJson, unknownField, unknownOperator, wrongValue } from "./mistakes";
import { parseFilter, type Place } from "./parse-filter";
import { ME } from "./values";

interface Position {
  limits: ConditionLimits;
  /** Shared by the whole condition. */
  used: { fields: number };
  level: number;
  /** The relations that lead here. */
  above: string[];
}

/** The JSON of one `_where` or of several, all of which must hold. */
export function readJson(texts: string[], limits = LIMITS): unknown {
  checkLimit(limits, "characters", Buffer.byteLength(texts.join("")));
  const all = texts.map(parseJson);
  if (all.includes(undefined)) throw notJson();
  return all.length === 1 ? all[0] : { AND: all };
}

/** Throws a `WrongCondition` that names the first mistake. */
export function parseCondition(subject: Subject, json: unknown, limits = LIMITS): Condition {
  checkLimit(limits, "characters", Buffer.byteLength(JSON.stringify(json)));
  return parseWhere(subject, json, WHERE, { limits, used: { fields: 0 }, level: 0, above: [] }) ?? ANYTHING;
}

function descend(position: Position): Position {
  checkLimit(position.limits, "levels", position.level + 1);
  return { ...position, level: position.level + 1 };
}

function placeOf(name: string, position: Position): Place {
  return { name, descend: () => placeOf(name, descend(position)) };
}

/** Null if it is empty. Prisma leaves such a one out, also inside OR and NOT. */
function parseWhere(subject: Subject, given: unknown, name: string, outer: Position): Condition | null {
  if (!isObject(given)) throw wrongValue(name, given, [{ [subject.model.key[0] ?? ""]: { not: null } }]);
  const position = descend(outer);
  const parts = Object.entries(given).flatMap(
    ([key, value]) => parseEntry(subject, key, value, position) ?? [],
  );
  return parts.length > 0 ? junction("all", parts) : null;
}

function parseEntry(subject: Subject, key: string, given: unknown, position: Position): Condition | null {
  const name = [...position.above, key].join(".");
  if (key === "AND" || key === "OR" || key === "NOT") {
    const parts = [given].flat().flatMap((each) => parseWhere(subject, each, name, position) ?? []);
    if (key === "OR") return junction("any", parts);
    return parts.length > 0 ? junction("all", key === "NOT" ? parts.map(not) : parts) : null;
  }
  checkLimit(position.limits, "fields", ++position.used.fields);
  const field = key.includes(".") ? undefined : findAskable(subject, key);
  if (!field) throw unknownField(name);
  if (!isRelation(field)) return parseFilter(field, given, placeOf(name, position));
  checkLimit(position.limits, "relations", position.above.length + 1);
  const inner = { ...position, above: [...position.above, key] };
  return (field.type === "one" ? parseOne : parseMany)(field, given, name, inner);
}

function parseOne(
  field: AskableRelation,
  given: unknown,
  name: string,
  position: Position,
): Condition | null {
  const parseSide = (side: unknown): Condition | null => {
    if (side === null) return not(related(field));
    const where = parseWhere(field.target, withMe(field, side), name, position);
    return where && related(field, where);
  };
  if (!isObject(given) || !("is" in given || "isNot" in given)) return parseSide(given);
  const parts = checkedEntries(given, name, ["is", "isNot"]).map(([operator, side]) => {
    const part = parseSide(side);
    // Prisma would leave it out, which nobody who writes it expects.
    if (!part)
      throw wrongValue(`${name}.${operator}`, side, [null, { [field.target.model.key[0] ?? ""]: 12 }]);
    return operator === "is" ? part : not(part);
  });
  return junction("all", parts);
}

function parseMany(
  field: AskableRelation,
  given: unknown,
  name: string,
  position: Position,
): Condition | null {
  if (!isObject(given)) throw wrongValue(name, given, [{ some: {} }, { none: {} }]);
  const parts = checkedEntries(given, name, ["some", "none", "every"]).map(([operator, side]) => {
    const where = parseWhere(field.target, withMe(field, side), `${name}.${operator}`, position) ?? ANYTHING;
    if (operator === "every") return not(related(field, not(where)));
    return operator === "some" ? related(field, where) : not(related(field, where));
  });
  return parts.length > 0 ? junction("all", parts) : null;
}

function withMe({ target }: AskableRelation, given: unknown): unknown {
  return given === ME && target.model.name === USER_MODEL ? { id: ME } : given;
}

function checkedEntries(given: Row, name: string, known: string[]): [string, unknown][] {
  const unknown = Object.keys(given).find((operator) => !known.includes(operator));
  if (unknown !== undefined) throw unknownOperator(name, unknown, known);
  return Object.entries(given);
}
