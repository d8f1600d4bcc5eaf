import type { Column, ColumnType } from "../model/metadata";
import { booleanKind } from "./boolean";
import { bytesKind } from "./bytes";
import { jsonKind } from "./json";
import { listKind } from "./list";
import { timeKind } from "./time";
import { choiceKind } from "./choice";
import { dateKind } from "./date";
import { dateTimeKind } from "./date-time";
import { decimalKind } from "./decimal";
import { floatKind } from "./float";
import { integerKind } from "./integer";
import type { FieldKind } from "./kind";
import { textKind } from "./text";

/** By native type where one is listed, else by Prisma type. */
const KINDS: Record<ColumnType, KindMaker> & Record<string, KindMaker | undefined> = {
  String: textKind,
  Enum: choiceKind,
  Boolean: booleanKind,
  Int: integerKind,
  BigInt: integerKind,
  Float: floatKind,
  Decimal: decimalKind,
  DateTime: dateTimeKind,
  Date: dateKind,
  Time: timeKind,
  Timetz: timeKind,
  Json: jsonKind,
  Bytes: bytesKind,
};

type KindMaker = (column: Column, input?: string) => FieldKind;

// Lists and imports ask for a column's kind once for each cell.
const made = new WeakMap<Column, FieldKind>();

export function kindOf(column: Column, input?: string): FieldKind {
  const known = input === undefined ? made.get(column) : undefined;
  if (known) return known;
  const make = KINDS[column.native?.name ?? ""] ?? KINDS[column.type];
  const kind =
    column.list && column.type !== "Json"
      ? listKind(make({ ...column, list: false, required: false }))
      : make(column, input);
  if (input === undefined) made.set(column, kind);
  return kind;
}
