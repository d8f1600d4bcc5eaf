// The fields that a Json column's schema gives. Nested objects are flattened, as in "size.width", and an array of objects has rows.
import { checkField } from "../../engine/fields/check-field";
import { compileField, type Field, type FieldOptions } from "../../engine/fields/field";
import { labelOfPart, type Translatable } from "../../engine/i18n/translatable";
import { named } from "../../engine/model/lookup";
import type { Column, Model, Row } from "../../engine/model/metadata";
import { isObject } from "../../engine/options/check-options";
import { withErrorContext } from "../../engine/refusal";
import { humanize } from "../../engine/wording";
import { tags } from "../field-kinds";
import { ANY_JSON, type Conversion, conversionFor } from "./columns";
import { getAt, setAt } from "./json-paths";
import type { Shape } from "./shape";

export interface Part {
  /** Where its value is in the record or the row. In a record, that starts with the column. */
  at: string[];
  /** For rows, this takes them all as JSON text, which is how a file or a program gives them. */
  field: Field;
  /** The type of column that its value is most like. */
  column: Conversion["column"];
  /** Takes the place of `field` while the stored value is one that `field` could not show. */
  asJson: Field;
  fits: (json: unknown) => boolean;
  /** Its JSON in this record or row, or else its default. */
  read: (record: Row) => unknown;
  rows?: Holder & { max?: number };
}

/** A column or a row. */
export interface Holder {
  shape: Shape;
  /** Where its value is in the record. Empty for a row. */
  at: string[];
  parts: Part[];
}

export interface Declared {
  model: Model;
  /** By dotted key, in which rows have no number: "care.days". */
  options: Record<string, FieldOptions | undefined>;
  /** Collects the dotted keys that there are. */
  known: string[];
}

interface Place {
  at: string[];
  /** From the column or the row. */
  keys: string[];
  /** From the column. */
  dotted: string[];
  /** The objects around it are never missing. */
  isSure: boolean;
  default?: unknown;
  label?: Translatable;
}

export function holderOf(declared: Declared, shape: Shape, at: string[], dotted: string[] = []): Holder {
  return {
    shape,
    at,
    parts: partsAt(declared, shape, { at, keys: [], dotted, isSure: true, default: shape.default }),
  };
}

function partsAt(declared: Declared, shape: Shape, place: Place): Part[] {
  if (shape.type !== "object") return [partAt(declared, shape, place)];
  return [...(shape.keys ?? [])].flatMap(([key, inner]) => {
    const dotted = [...place.dotted, key];
    declared.known.push(dotted.join("."));
    const given = named(declared.options, dotted.join("."))?.label ?? inner.title;
    const isSure = place.isSure && (place.keys.length === 0 || isAlwaysThere(shape, place));
    return partsAt(declared, inner, {
      at: [...place.at, key],
      keys: [...place.keys, key],
      dotted,
      isSure,
      default: isSure ? (getAt(place.default, [key]) ?? inner.default) : undefined,
      label: given ?? (place.label ? labelOfPart(place.label, humanize(key)) : humanize(key)),
    });
  });
}

function isAlwaysThere({ isRequired, isNullable }: Shape, place: Place): boolean {
  return !isNullable && (isRequired || place.default !== undefined);
}

function partAt(declared: Declared, shape: Shape, place: Place): Part {
  const read = (record: Row): unknown => {
    const json = getAt(record, place.at);
    return json === undefined ? place.default : json;
  };
  const options = named(declared.options, place.dotted.join(".")) ?? {};
  const conversion = conversionFor(shape);
  const compile = (each: Conversion, given: FieldOptions): Field =>
    withErrorContext(`key "${place.dotted.join(".")}"`, () =>
      fieldAt(declared.model, shape, place, each, given, read),
    );
  const { label, help, readOnly, visible } = options;
  const asJson = compile(ANY_JSON, { readOnly, visible, ...(label && { label }), ...(help && { help }) });
  const { item, maxItems } = shape;
  const isRows = item?.type === "object" && !item.isNullable;
  const rows = isRows ? { ...holderOf(declared, item, [], place.dotted), max: maxItems } : undefined;
  const fits = (json: unknown): boolean =>
    json == null ||
    (rows
      ? Array.isArray(json) && json.every((row) => isObject(row) && hasObjects(item as Shape, row))
      : conversion.fits(json));
  const field = rows ? asJson : compile(conversion, options);
  return { at: place.at, field, column: conversion.column, asJson, fits, read, rows };
}

/** Whether there is an object wherever the shape has one. Setting a key in anything else would replace it. */
export function hasObjects(shape: Shape, json: unknown): boolean {
  if (shape.type !== "object" || json == null) return true;
  return (
    isObject(json) && [...(shape.keys ?? [])].every(([key, inner]) => hasObjects(inner, getAt(json, [key])))
  );
}

function fieldAt(
  model: Model,
  shape: Shape,
  place: Place,
  conversion: Conversion,
  options: FieldOptions,
  read: Part["read"],
): Field {
  const { at, keys, isSure } = place;
  const name = keys.join(".") || (at[0] ?? "");
  const isNeeded = isSure && isAlwaysThere(shape, place);
  const column: Column = {
    name,
    databaseName: name,
    required: isNeeded,
    list: false,
    generated: false,
    help: shape.description,
    ...(place.default === "" && { default: "" }),
    ...conversion.column,
  };
  const isTags = column.list && column.type === "String" && !conversion.input && !options.input;
  const stand = { ...model, key: [], uniques: [], columns: { [name]: column }, relations: {} };
  const field = compileField({ models: {} } as never, stand, name, {
    ...(isTags && { kind: tags() }),
    ...(conversion.input && !column.list && !options.kind && { input: conversion.input }),
    ...(place.label && { label: place.label }),
    ...options,
  });
  checkField(field);
  const valueOf = (json: unknown): unknown =>
    json != null && conversion.fits(json) ? conversion.fromJson(json) : undefined;
  const whenEmpty =
    shape.isNullable && isSure && (shape.isRequired || place.default !== undefined) ? null : undefined;
  return {
    ...field,
    kind: column.type === "Json" ? { ...field.kind, fromJson: (json) => JSON.stringify(json) } : field.kind,
    columns: at.slice(0, at.length - keys.length),
    jsonPath: keys,
    default: options.default ?? valueOf(place.default),
    get: (record) => valueOf(read(record)),
    set(record, value) {
      const isEmpty = value == null || (column.list && !isNeeded && (value as unknown[]).length === 0);
      setAt(record, at, !isEmpty ? conversion.toJson(value) : place.default === "" ? "" : whenEmpty);
    },
  };
}
