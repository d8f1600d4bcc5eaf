import type { Decimal } from "@prisma/client/runtime/client";
import type { FieldKind } from "../../engine/fields/kind";
import type { Column } from "../../engine/model/metadata";
import { checkOptions, type Shape } from "../../engine/options/check-options";
import { Refusal, withErrorContext } from "../../engine/refusal";
import { amountKind, scaleOf } from "./amount-kind";

export interface PercentOptions {
  /** The column holds 0.19 for 19%. By default it holds 19. */
  fraction?: boolean;
}

export const PERCENT_OPTIONS = { fraction: "flag" } satisfies Shape;

/** The `kind` of a column that holds a percentage. */
export function percent<Value extends Decimal | number | bigint = Decimal>(
  options: PercentOptions = {},
): FieldKind<Value> {
  withErrorContext("percent", () => checkOptions(options, PERCENT_OPTIONS));
  return percentKind(options.fraction ? -2 : 0) as FieldKind<Value>;
}

/** A float keeps this many decimals of a percentage exactly. */
const FLOAT_DECIMALS = 10;

function percentKind(shift: number, column?: Column): FieldKind {
  const mostDecimals = column?.type === "Float" ? FLOAT_DECIMALS : Infinity;
  return {
    ...amountKind(() => ({ isPercent: true, shift, fewestDecimals: 0, mostDecimals }), column),
    forColumn(_, given) {
      if (given.list || !["Decimal", "Float", "Int", "BigInt"].includes(given.type))
        throw new Refusal("percent() is for a column that holds a number.");
      if (scaleOf(given) + shift < 0)
        throw new Refusal("A fraction needs a column with two decimals or more.");
      return percentKind(shift, given);
    },
  };
}
