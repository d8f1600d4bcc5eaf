import { Decimal } from "@prisma/client/runtime/client";
import type { z } from "zod";
import type { Context } from "../context";
import type { Translatable } from "../i18n/translatable";
import { fromExactText, isFreeText } from "../model/exact-text";
import { mapKeyColumns } from "../model/keys";
import { columnOf, fieldOfColumn, modelOf, named, needsValue, sectionAdvice } from "../model/lookup";
import type { Column, Model, Relation, Row, Schema } from "../model/metadata";
import { FILE_MODEL } from "../model/own-names";
import { Refusal } from "../refusal";
import type { Importing, User } from "../user";
import { humanize } from "../wording";
import { withLabels } from "./choice";
import { asFileField } from "./file";
import type { FileColumn } from "./file-column";
import { normalizeLines } from "./input-text";
import type { Choice, FieldKind, Tone } from "./kind";
import { kindOf } from "./kinds";
import { referenceKind, referencesKind } from "./reference";

/** What an option may be computed from. `record` is null until it has been created. */
export interface Scope<Stored = Row, Owner = Row> {
  user: User;
  record: Stored | null;
  /** In a section that edits another record, the stored one that it belongs to. */
  owner?: Owner | null;
  /** Set if the values come from a file. */
  importing?: Importing;
}

export type Computed<Value, Stored = Row, Owner = Row> = Value | ((scope: Scope<Stored, Owner>) => Value);

export function compute<Value>(option: Computed<Value>, scope: Scope): Value {
  return typeof option === "function" ? (option as (scope: Scope) => Value)(scope) : option;
}

export type Width = "quarter" | "third" | "half" | "two-thirds" | "full";

export interface FieldOptions<Value = unknown, Stored = Row, Other = Row, Where = Row, Owner = Row> {
  /** The text beside the input. By default it comes from the field's name. */
  label?: Translatable;
  /** A hint that is shown with the input. By default the field's `///` comment in the schema. */
  help?: Translatable;
  /** An example that the input shows while it is empty. */
  placeholder?: Translatable;
  /** A short text that the input shows before its value, such as "https://". It is not stored. */
  prefix?: Translatable;
  /** A short text that the input shows after its value, such as "kg". It is not stored. */
  suffix?: Translatable;
  /** How much of its section's width it takes: "quarter", "third", "half", "two-thirds" or "full". */
  width?: Width;
  /**
   * The name of the input component. Text takes "text", "textarea", "markdown", "email", "url" or "tel". A
   * relation takes "picker", "select" or "checkboxes", and the last two become a picker past 1,000 and 24
   * choices. An upload takes "image".
   */
  input?: string;
  /** The letter of the browser's keyboard shortcut for this input. */
  accessKey?: string;
  /** Replaces the kind that the schema implies. */
  kind?: FieldKind<Value>;
  /** What a new record starts with: a value, or a function that returns one. */
  default?: Computed<Value, Stored, Owner>;
  /** Demands a value that the schema leaves optional. */
  required?: true;
  /**
   * A zod schema, whose output is stored, or a function that returns what is wrong. Empty values do not reach
   * it.
   */
  rule?: z.ZodType | ((value: Value, scope: Scope<Stored, Owner>) => Translatable | undefined);
  /** Shows the value, and ignores any that is submitted. It can be a function. */
  readOnly?: Computed<boolean, Stored, Owner>;
  /** With false the field never reaches the browser, and a submitted value is ignored. It can be a function. */
  visible?: Computed<boolean, Stored, Owner>;
  /** Shows, validates and saves the field only while these fields of its section have one of these values. */
  showWhen?: Partial<Record<keyof Stored, (string | boolean)[]>>;
  /**
   * Returns a Prisma `where` for a relation's choices, which the server enforces. `record` holds what has
   * been typed so far.
   */
  where?: (scope: { user: User; record: Stored }) => Where;
  /** Returns the label, detail and colour of one of a relation's choices. */
  choice?: (record: Other) => Partial<Omit<Choice, "value">>;
  /** Its value is never shown, exported or kept in the history, whoever asks. A form can still take a new one. */
  secret?: boolean;
  /** False leaves it out of a duplicate. */
  copy?: boolean;
  /**
   * What each enum value is called, as in `{ OPEN: "To pack" }`. An import reads the label as well as the
   * value.
   */
  labels?: Partial<Record<Value extends string ? Value : string, Translatable>>;
  /** The colour of each enum value's badge: "neutral", "accent", "success", "warning" or "danger". */
  tones?: Partial<Record<Value extends string ? Value : string, Tone>>;
}

/** The records that a relation's field chooses from. */
export interface Target {
  model: Model;
  /** The columns by which they are referred to. */
  columns: string[];
  multiple: boolean;
  /** Set once a field's `where` has been worked out. */
  where?: Row;
  choice?: FieldOptions["choice"];
}

export interface Field extends Omit<FieldOptions, "required"> {
  name: string;
  label: Translatable;
  input: string;
  kind: FieldKind;
  required: boolean;
  /** The record's columns that hold the value. */
  columns: string[];
  /** Set if it holds a part of a Json column: the keys that lead to that part. */
  jsonPath?: string[];
  target?: Target;
  file?: FileColumn;
  /** It belongs to no model, so nothing is stored for it. */
  isPlain?: boolean;
  /** It holds free text that identifies nothing, so even an invisible character in it may be meant. */
  isProse?: boolean;
  /** Its column holds a number or a time, so the digits of every script mean the same in it. */
  isNumeric?: boolean;
  /** The declaration gives its kind, so its text need not be how the column spells the value. */
  hasOwnKind?: boolean;
  /** A value for a new record, which differs each time. Left empty, the field takes one too. */
  offer?: () => unknown;
  get(record: Row): unknown;
  set(record: Row, value: unknown): void;
}

/** A field as the schema describes it, with the declaration's options on top. */
export function compileField(schema: Schema, model: Model, name: string, options: FieldOptions = {}): Field {
  const relation = named(model.relations, name);
  const derived = relation
    ? relationField(model, modelOf(schema, relation.model), relation)
    : columnField(model, columnOf(model, name), options);
  const target = derived.target && { ...derived.target, choice: options.choice };
  const kind = relation ? (options.kind ?? derived.kind) : derived.kind;
  const input = options.secret && kind.input === "text" ? "password" : kind.input;
  const field = withKind({ name, label: humanize(name), input, ...derived, target, ...options }, kind);
  return target?.model.name === FILE_MODEL ? asFileField(field) : field;
}

/** The field's own labels and colours win over those of the kind's choices. */
function withKind(field: Field, given: FieldKind): Field {
  const kind = withLabels(given, field.labels, field.tones);
  const tones = kind.choices?.flatMap(({ value, tone }) => (tone ? [[value, tone]] : [])) ?? [];
  // Without a prototype, since a stored text such as "constructor" is looked up in it.
  const all = Object.assign(Object.create(null), Object.fromEntries(tones), field.tones);
  return { ...field, kind, tones: tones.length > 0 || field.tones ? all : undefined };
}

export async function loadField(context: Context, field: Field): Promise<Field> {
  return field.kind.load ? withKind(field, await field.kind.load(context)) : field;
}

export function forRecord(field: Field, record: Row): Field {
  return field.kind.forRecord ? { ...field, kind: field.kind.forRecord(record) } : field;
}

type Derived = Omit<Field, "name" | "label" | "input">;

function columnField(model: Model, column: Column, options: FieldOptions): Derived {
  const kind = options.kind?.forColumn?.(model, column) ?? options.kind ?? kindOf(column, options.input);
  // Left empty, such a column takes what the schema supplies.
  const whenEmpty = column.required && column.default === "" ? "" : null;
  return {
    kind,
    help: column.help ?? kind.help,
    required: column.required && kind.blank === undefined && whenEmpty === null,
    isProse:
      isFreeText(column) &&
      !options.kind &&
      !["email", "url", "tel"].includes(kind.input) &&
      !model.uniques.some((unique) => unique.includes(column.name)),
    isNumeric: ["Int", "BigInt", "Float", "Decimal", "DateTime"].includes(column.type),
    hasOwnKind: options.kind !== undefined,
    file: kind.file?.(model, column),
    default: defaultOf(column),
    columns: [column.name],
    get: (record) => record[column.name],
    set: (record, value) => void (record[column.name] = value ?? whenEmpty),
    ...(takesUuid(model, column) && {
      offer: () => crypto.randomUUID(),
      required: false,
      set: (record, value) =>
        void (record[column.name] = value ?? record[column.name] ?? crypto.randomUUID()),
    }),
  };
}

/** Whether it is an id with no default, which Staple fills with a UUID so that no one has to type it. */
function takesUuid(model: Model, column: Column): boolean {
  const { name, native } = column;
  const isId = model.key.join() === name && fieldOfColumn(model, name) === name && needsValue(column);
  return isId && (native?.name === "Uuid" || (name === "id" && column.type === "String" && !native));
}

/** What the field's input holds for a value. */
export function textOf({ kind }: Field, value: unknown, user: User): string {
  return value == null ? "" : normalizeLines(kind.format(value, user));
}

export function defaultOf(column: Column): unknown {
  if (column.defaultItems)
    return column.defaultItems.map((text) => readDefault({ ...column, list: false }, text));
  return column.default === undefined ? undefined : readDefault(column, String(column.default));
}

function readDefault(column: Column, text: string): unknown {
  if (column.type === "DateTime") return new Date(text);
  if (column.type === "Bytes") return new Uint8Array(Buffer.from(text, "base64"));
  // Prisma writes a small Decimal default with an exponent.
  return column.type === "Decimal" ? new Decimal(text) : fromExactText(column, text);
}

function relationField(model: Model, target: Model, relation: Relation): Derived {
  const { name, help, required, holdsKey, from, to } = relation;
  if (from.length === 0) {
    return {
      kind: referencesKind(target),
      help,
      required: false,
      columns: [],
      target: { model: target, columns: target.key, multiple: true },
      get: (record) => record[name] ?? [],
      set: (record, value) => void (record[name] = value),
    };
  }
  if (!holdsKey)
    throw new Refusal(
      `"${name}" has its key in ${target.name}, so it needs a section of its own. ${sectionAdvice(relation)}`,
    );
  return {
    kind: referenceKind(target, to),
    help,
    required,
    columns: from,
    target: { model: target, columns: to, multiple: false },
    get: (record) => mapKeyColumns(record, from, to),
    set(record, value) {
      // A key of several columns may share a required one with another relation, and clearing leaves that.
      from.forEach((column, index) => {
        if (value || !columnOf(model, column).required || required)
          record[column] = (value as Row | null)?.[to[index] ?? ""] ?? null;
      });
    },
  };
}

/** Whether what is typed into it must never come back in a page. */
export function takesSecret({ secret, input }: Field): boolean {
  return secret === true || input === "password";
}

/** Whether a field may be shown where no one asked for it by name. */
export function isOpen(options: FieldOptions = {}): boolean {
  return options.visible === undefined && !options.secret;
}
