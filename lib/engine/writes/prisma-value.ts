import { DbNull, Decimal } from "@prisma/client/runtime/client";
import type { Column } from "../model/metadata";

/** A column's value as Prisma must be given it in order to store it exactly. */
export function toPrismaValue({ type }: Column, value: unknown): unknown {
  if (value == null) return type === "Json" ? DbNull : null;
  if (type !== "Float") return value;
  return Array.isArray(value) ? value.map(withAllDigits) : withAllDigits(value);
}

/** Prisma cuts a number to 16 digits if it is very large or in a list, but not a Decimal. */
function withAllDigits(value: unknown): unknown {
  return typeof value === "number" && Number.isFinite(value) ? new Decimal(value) : value;
}
