import { z } from "zod";
import type { Context } from "../context";
import type { Translatable } from "../i18n/translatable";
import { inEnglish, translate } from "../i18n/translate";
import type { Column, Model, Row } from "../model/metadata";
import type { Locale, User } from "../user";
import type { Field } from "./field";
import type { FileColumn } from "./file-column";

export const TONES = ["neutral", "accent", "success", "warning", "danger"] as const;

export type Tone = (typeof TONES)[number];

export type Look = "badges" | "swatch";

export interface Choice<Label = string> {
  value: string;
  label: Label;
  /** A second, quieter line. */
  detail?: Label;
  tone?: Tone;
}

export function translateChoice<Given extends Choice<Translatable>>(
  choice: Given,
  locale: Locale,
): Omit<Given, keyof Choice> & Choice {
  const { label, detail } = choice;
  return {
    ...choice,
    label: translate(label, locale),
    ...(detail && { detail: translate(detail, locale) }),
  } as Given & Choice;
}

/** How one type of value becomes text and back. Empty text is null, and never reaches a kind. */
export interface FieldKind<Value = unknown> {
  /** The input component that edits it. */
  input: string;
  schema(locale: Locale): z.ZodType<Value, string>;
  /** The text for the input. `schema` must read it back as the same value. */
  format(value: Value, locale: Locale): string;
  /** The text for lists and read-only fields, where that differs. */
  display?(value: Value, locale: Locale): string;
  /** Spells out how typed text was read, for kinds that accept many spellings. */
  reading?(value: Value, locale: Locale): string;
  choices?: Choice<Translatable>[];
  help?: Translatable;
  /** "digits" makes a search ignore all else in it, as for a phone number. */
  searchBy?: "digits";
  /** What empty text means, if not null. A browser sends nothing for such an input when it is empty. */
  blank?: Value;
  /** Returns members to add to the field's view, which its input gets. `record` may hold hidden fields. */
  describe?(scope: { text: string; record: Row; user: User }): object;
  /** Shows its display as a badge for each part between commas, or beside the colour that it names. */
  look?: Look;
  /** The name of the plugin's kind of filter that suits it. */
  filter?: string;
  /** Returns the kind for one column. It throws a `Refusal` for a column that does not suit it. */
  forColumn?(model: Model, column: Column): FieldKind<Value>;
  /** Returns the kind for one record, of which it may read the columns in `needs`. */
  forRecord?(record: Row): FieldKind<Value>;
  needs?: string[];
  /** Returns the kind for one user, such as with the choices that a query finds. */
  load?(context: Context): Promise<FieldKind<Value>>;
  /** For a value with parts: the parts in which two records differ, for the history. */
  split?(whole: Field, records: [Row, Row]): { field: Field; values: [unknown, unknown] }[];
  /** The text for a value in a request to the API, where that is not the value as it is typed. */
  fromJson?(value: unknown): string;
  /** Makes the input take a file, of which the column holds the name or URL. */
  file?(model: Model, column: Column): FileColumn;
}

export function isMultiline(input: string): boolean {
  return input === "textarea" || input === "markdown";
}

/** Thrown by a reader of text. Its message says what to type instead. */
export class Unreadable extends Error {
  constructor(readonly text: Translatable) {
    super(inEnglish(text));
  }
}

/** The zod schema of a function that reads text or throws `Unreadable`. */
export function readingWith<Value>(
  read: (text: string, untrimmed: string) => Value,
): z.ZodType<Value, string> {
  return z.string().transform((text, context) => {
    try {
      return read(text.trim(), text);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      context.addIssue({ code: "custom", message: error.message, params: { text: error.text } });
      return z.NEVER;
    }
  });
}

const schemas = new WeakMap<Locale, WeakMap<FieldKind, z.ZodType>>();

/** Building a schema takes far longer than using it, and an import uses one for every row. */
export function schemaOf(kind: FieldKind, locale: Locale): z.ZodType {
  const known = schemas.get(locale)?.get(kind);
  if (known) return known;
  const schema = kind.schema(locale);
  schemas.set(locale, (schemas.get(locale) ?? new WeakMap<FieldKind, z.ZodType>()).set(kind, schema));
  return schema;
}

export function displayValue(kind: FieldKind, value: unknown, locale: Locale): string {
  if (value == null) return "";
  return kind.display ? kind.display(value, locale) : kind.format(value, locale);
}
