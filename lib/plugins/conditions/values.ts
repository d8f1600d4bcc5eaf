// The values of a condition, from the JSON's spelling to Prisma's.
import { Decimal } from "@prisma/client/runtime/client";
import { fromExactText } from "../../engine/model/exact-text";
import { USER_MODEL } from "../../engine/model/own-names";
import type { AskableValue } from "./askable";
import type { Value } from "./condition";
import { readWhen } from "./dates";

/** Stands for whoever asks, so that one saved view serves everyone. */
export const ME = "me";

const LARGEST_REAL = 3.4e38;
const SMALLEST_REAL = 1.2e-38;

export function takesMe({ model, name, reference }: AskableValue): boolean {
  if (!reference) return model.name === USER_MODEL && name === "id";
  return reference.target.model.name === USER_MODEL && reference.relation.to.join() === "id";
}

/** Whether its values are days and relative dates too. */
export function takesWhen({ type, column }: AskableValue): boolean {
  return (type === "day" || type === "instant") && !column.list;
}

export function isValueOf(field: AskableValue, given: unknown): given is Value {
  if (given === ME && takesMe(field)) return true;
  if (takesWhen(field)) return typeof given === "string" && readWhen(given) !== undefined;
  return storedValue(field, given) !== undefined;
}

/** Undefined if the column cannot hold it, where the database would refuse the query. */
export function storedValue(field: AskableValue, given: unknown): unknown {
  const { type, column: whole, path } = field;
  const column = { ...whole, list: false };
  if (type === "other") return undefined;
  if (column.type === "Boolean") return typeof given === "boolean" ? given : undefined;
  if (column.type === "String" || column.type === "Enum")
    return typeof given === "string" ? fromExactText(column, given) : undefined;
  if (column.type === "DateTime") {
    const date = typeof given === "string" ? dateOf(type, given) : undefined;
    return date && storedDate(field, date);
  }
  const text = typeof given === "number" ? exactNumber(given, column.type === "Float") : given;
  const number = typeof text === "string" ? fromExactText(column, text) : undefined;
  if (number === undefined || (column.native?.name === "Real" && !isReal(Number(number)))) return undefined;
  return path ? Number(number) : number;
}

/** In a Json column a date is a text, which sorts as the date does. */
export function storedDate({ type, path }: AskableValue, date: Date): Date | string {
  return path ? date.toISOString().slice(0, type === "day" ? 10 : undefined) : date;
}

/** JSON has already rounded a whole number that is too long. Such a one must be given as text. */
function exactNumber(number: number, mayBeRounded: boolean): string | undefined {
  return mayBeRounded || Math.abs(number) <= Number.MAX_SAFE_INTEGER
    ? new Decimal(number).toFixed()
    : undefined;
}

function isReal(number: number): boolean {
  return number === 0 || (Math.abs(number) >= SMALLEST_REAL && Math.abs(number) <= LARGEST_REAL);
}

/** Prisma holds a day as its midnight in UTC, and a time of day as that time on 1 January 1970. */
function dateOf(type: AskableValue["type"], text: string): Date | undefined {
  const isClock = type === "time" && /^\d\d:\d\d(:|$)/.test(text);
  const when = readWhen(isClock ? `1970-01-01T${text}${text.length === 5 ? ":00" : ""}Z` : text);
  if (when?.type === "day" && type === "day") return new Date(when.day);
  return when?.type === "instant" ? when.instant : undefined;
}

/** For the message about a value that does not fit. */
export function examplesOf(field: AskableValue): unknown[] {
  const { type, column } = field;
  if (type === "other") return [null];
  if (type === "time") return ["09:30"];
  if (takesWhen(field)) return ["2027-01-31", "2027-01-31T09:30:00Z", "today", "last 3 months", "7 days ago"];
  if (column.type === "DateTime") return [type === "day" ? "2027-01-31" : "2027-01-31T09:30:00Z"];
  if (column.type === "Boolean") return [true, false];
  if (column.type === "Enum") return column.choices ?? [];
  if (column.type === "String") return [STRICT_EXAMPLES[column.native?.name ?? ""] ?? "abc"];
  if (column.type === "Int") return takesMe(field) ? [12, ME] : [12];
  return column.type === "BigInt" ? [12, "9007199254740993"] : [12.5, "12.50"];
}

const STRICT_EXAMPLES: Record<string, string | undefined> = {
  Uuid: "00000000-0000-4000-8000-000000000000",
  Inet: "192.0.2.1",
  Bit: "0101",
  VarBit: "0101",
};
