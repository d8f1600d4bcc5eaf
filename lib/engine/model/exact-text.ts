// Values as programs write them, in keys, cursors and filters: exact, and the same for every user.
import { Decimal } from "@prisma/client/runtime/client";
import { z } from "zod";
import type { Column } from "./metadata";

export function toExactText(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (Decimal.isDecimal(value)) return value.toFixed();
  if (value instanceof Uint8Array) return Buffer.from(value).toString("hex");
  return typeof value === "object" ? JSON.stringify(value, exactly) : String(value);
}

function exactly(_key: string, value: unknown): unknown {
  return typeof value === "bigint" ? String(value) : value;
}

export function isSameValue(one: unknown, other: unknown): boolean {
  if (one == null || other == null) return one == null && other == null;
  return one === other || toExactText(one) === toExactText(other);
}

/** The value, or undefined where the column could not hold it and the database would refuse the query. */
export function fromExactText(column: Column, text: string): unknown {
  switch (column.type) {
    case "String":
      return isStorable(column, text) ? text : undefined;
    case "Enum":
      return column.choices?.includes(text) ? text : undefined;
    case "Boolean":
      return text === "true" || text === "false" ? text === "true" : undefined;
    case "Int":
    case "BigInt":
      return /^-?\d{1,19}$/.test(text) ? toInteger(column, BigInt(text)) : undefined;
    case "Float":
      return text.trim() !== "" && Number.isFinite(Number(text)) ? Number(text) : undefined;
    case "Decimal":
      return /^-?\d{1,1000}(\.\d{1,1000})?$/.test(text) ? new Decimal(text) : undefined;
    case "DateTime":
      return instant.safeParse(text).success && !text.startsWith("0000") ? new Date(text) : undefined;
    default:
      return undefined;
  }
}

const instant = z.iso.datetime();
const uuid = z.guid();

export function isStorable(column: Column, text: string): boolean {
  return column.native?.name === "Uuid" ? uuid.safeParse(text).success : !/[\0\p{Surrogate}]/u.test(text);
}

export function integerRange(column: Column): [min: bigint, max: bigint] {
  const bits = column.type === "BigInt" ? 63n : column.native?.name === "SmallInt" ? 15n : 31n;
  return [-(2n ** bits), 2n ** bits - 1n];
}

function toInteger(column: Column, value: bigint): number | bigint | undefined {
  const [min, max] = integerRange(column);
  if (value < min || value > max) return undefined;
  return column.type === "BigInt" ? value : Number(value);
}
