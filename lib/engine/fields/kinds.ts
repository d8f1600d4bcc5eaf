import type { Column } from "../model/metadata";
import { booleanKind } from "./boolean";
import { choiceKind } from "./choice";
import { dateKind } from "./date";
import { dateTimeKind } from "./date-time";
import { decimalKind } from "./decimal";
import { floatKind } from "./float";
import { integerKind } from "./integer";
import type { FieldKind } from "./kind";
import { textKind } from "./text";

/** By native type where one is listed, else by Prisma type. Null means that no kind fits. */
const KINDS: Record<string, ((column: Column, input?: string) => FieldKind) | null> = {
  String: textKind,
  Enum: choiceKind,
  Boolean: booleanKind,
  Int: integerKind,
  BigInt: integerKind,
  Float: floatKind,
  Decimal: decimalKind,
  DateTime: dateTimeKind,
  Date: dateKind,
  Time: null,
  Timetz: null,
};

export function kindOf(column: Column, input?: string): FieldKind | undefined {
  if (column.list) return undefined;
  const type = column.native && column.native.name in KINDS ? column.native.name : column.type;
  return KINDS[type]?.(column, input);
}
