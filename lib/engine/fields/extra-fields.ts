// Fields that are in a form but not in the schema.
import type { Decimal } from "@prisma/client/runtime/client";
import { modelOf } from "../model/lookup";
import type { Column, Model, Row, Schema } from "../model/metadata";
import type { ModelName, RowOf, WhereOf } from "../model/types";
import { checkAmong, type OptionTables } from "../options/check-options";
import type { User } from "../user";
import { checkFieldOptions } from "./check-field";
import { compileField, type Field, type FieldOptions } from "./field";
import { referenceKind } from "./reference";

/** `Value` is what hooks get under its name, and `Needs` the record that it reads. */
export interface ExtraField<Name extends string = string, Value = unknown, Needs = never> {
  name: Name;
  compile: (catalog: { schema: Schema; plugins: OptionTables[] }) => Field;
  /** For the compiler only. */
  types?: { value: Value; needs: (record: Needs) => void };
}

export type PlainField = ExtraField<string, unknown, unknown>;

/** The values of the extra fields among `Item`, by name. */
export type PlainValues<Item> = {
  [Extra in Extract<Item, ExtraField> as Extra["name"]]: NonNullable<Extra["types"]>["value"];
};

export interface PlainTypes {
  text: string;
  boolean: boolean;
  integer: number;
  number: number;
  decimal: Decimal;
  date: Date;
  "date-time": Date;
}

const COLUMNS: Record<keyof PlainTypes, Partial<Column> & Pick<Column, "type">> = {
  text: { type: "String" },
  boolean: { type: "Boolean", required: true },
  integer: { type: "Int" },
  number: { type: "Float" },
  decimal: { type: "Decimal" },
  date: { type: "DateTime", native: { name: "Date", sizes: [] } },
  "date-time": { type: "DateTime" },
};

type PlainType = keyof PlainTypes | ModelName | readonly string[];
type PlainValue<Type> = Type extends keyof PlainTypes
  ? PlainTypes[Type]
  : Type extends readonly (infer Option)[]
    ? Option
    : RowOf<Type>;

/** An input whose value goes to rules and hooks and is not stored. A model's name picks one of its records. */
export function plainField<Name extends string, const Type extends PlainType>(
  name: Name,
  type: Type,
  options: FieldOptions<PlainValue<Type>, Row, RowOf<Type>, WhereOf<Type>> = {},
): ExtraField<Name, PlainValue<Type> | null, unknown> {
  const declared = options as FieldOptions;
  const compile: ExtraField["compile"] = ({ schema, plugins }) => {
    checkFieldOptions({ plugins }, declared);
    const shape =
      typeof type === "string"
        ? (COLUMNS as Record<string, Partial<Column> | undefined>)[type]
        : { type: "Enum" as const, choices: [...type] };
    if (!shape) checkAmong("plainField", type, [...Object.keys(COLUMNS), ...Object.keys(schema.models)]);
    const field = shape
      ? scalarField(schema, name, shape, declared)
      : pickField(schema, modelOf(schema, String(type)), name, declared);
    return { ...field, columns: [], isPlain: true };
  };
  return { name, compile };
}

function scalarField(schema: Schema, name: string, shape: Partial<Column>, options: FieldOptions): Field {
  const column: Column = {
    name,
    databaseName: name,
    type: "String",
    required: false,
    list: false,
    generated: false,
    ...shape,
  };
  const model: Model = {
    name,
    table: "",
    schema: null,
    key: [],
    keyName: "",
    uniques: [],
    may: { create: false, update: false },
    unsupported: [],
    columns: { [name]: column },
    relations: {},
  };
  return compileField(schema, model, name, options);
}

function pickField(schema: Schema, model: Model, name: string, options: FieldOptions): Field {
  const field = scalarField(schema, name, {}, { kind: referenceKind(model, model.key), ...options });
  return { ...field, target: { model, columns: model.key, multiple: false, choice: options.choice } };
}

/** Read-only text computed from the stored record. It is absent until the record exists. */
export function computedField<Name extends string, Needs>(
  name: Name,
  text: (record: Needs, user: User) => string | null,
  options: Pick<FieldOptions, "label" | "help"> = {},
): ExtraField<Name, never, Needs> {
  const compile: ExtraField["compile"] = ({ schema }) => {
    const field = scalarField(
      schema,
      name,
      {},
      { ...options, readOnly: true, visible: ({ record }) => record !== null },
    );
    // The value is the whole record, so that the text can depend on who reads it.
    const format = (record: unknown, user: unknown): string => text(record as Needs, user as User) ?? "";
    return { ...field, columns: [], get: (record) => record, kind: { ...field.kind, format } };
  };
  return { name, compile };
}
