// A key of the JSON is edited like a column of the nearest type, and its value is converted on the way.
import { z } from "zod";
import type { Column } from "../../engine/model/metadata";
import type { Shape } from "./shape";

export interface Conversion {
  column: Partial<Column> & Pick<Column, "type">;
  input?: string;
  /** Whether the input can show this stored value, which is not null. */
  fits: (json: unknown) => boolean;
  fromJson: (json: unknown) => unknown;
  toJson: (value: unknown) => unknown;
}

const same = (value: unknown): unknown => value;
const LONGEST_LINE = 255;
const day = z.iso.date();
const moment = z.iso.datetime({ offset: true });

export const ANY_JSON: Conversion = {
  column: { type: "Json" },
  fits: () => true,
  fromJson: same,
  toJson: same,
};

export function conversionFor(shape: Shape): Conversion {
  const { type, item } = shape;
  const plain = { fits: (json: unknown) => typeof json === type, fromJson: same, toJson: same };
  switch (type) {
    case "string":
      return dateConversion(shape) ?? { ...plain, ...textColumn(shape) };
    case "boolean":
      return { ...plain, column: { type: "Boolean" } };
    case "number":
      return { ...plain, column: { type: "Float" } };
    case "integer":
      return {
        column: { type: "BigInt" },
        fits: Number.isSafeInteger,
        fromJson: (json) => BigInt(json as number),
        toJson: Number,
      };
    case "array":
      return item && !item.isNullable ? listConversion(conversionFor(item)) : ANY_JSON;
    default:
      return ANY_JSON;
  }
}

function textColumn({ choices, format = "", maxLength = 0 }: Shape): Pick<Conversion, "column" | "input"> {
  if (choices) return { column: { type: "Enum", choices } };
  const input = { email: "email", uri: "url" }[format] ?? (maxLength > LONGEST_LINE ? "textarea" : undefined);
  return { column: { type: "String" }, input };
}

function dateConversion({ format }: Shape): Conversion | undefined {
  if (format !== "date" && format !== "date-time") return undefined;
  const isDay = format === "date";
  return {
    column: { type: "DateTime", native: isDay ? { name: "Date", sizes: [] } : undefined },
    fits: (json) => (isDay ? day : moment).safeParse(json).success,
    fromJson: (json) => new Date(json as string),
    toJson: (value) => (value as Date).toISOString().slice(0, isDay ? 10 : undefined),
  };
}

function listConversion(item: Conversion): Conversion {
  if (item === ANY_JSON || item.column.list) return ANY_JSON;
  return {
    column: { ...item.column, list: true },
    fits: (json) => Array.isArray(json) && json.every(item.fits),
    fromJson: (json) => (json as unknown[]).map(item.fromJson),
    toJson: (value) => (value as unknown[]).map(item.toJson),
  };
}
