import { Decimal } from "@prisma/client/runtime/client";
import type { Field } from "../../engine/fields/field";
import type { Model } from "../../engine/model/metadata";
import type { User } from "../../engine/user";
import { scaleOf } from "../field-kinds/amount-kind";

/** A number with no more decimals than the field's column and its currency have. Any other value stays as it is. */
export function roundForField(
  value: unknown,
  { kind, columns: [name = ""] }: Field,
  model: Model | null,
  user: User,
): unknown {
  if (typeof value !== "number" && !Decimal.isDecimal(value)) return value;
  const unit = kind.unitFor?.(user);
  const places = Math.min(scaleOf(model?.columns[name]), unit ? unit.mostDecimals - unit.shift : Infinity);
  if (!Number.isFinite(places)) return value;
  const rounded = new Decimal(value.toString()).toDecimalPlaces(places, Decimal.ROUND_HALF_UP);
  return typeof value === "number" ? rounded.toNumber() : rounded;
}
