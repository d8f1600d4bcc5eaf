import type { z } from "zod";
import type { FieldOptions } from "../../engine/fields/field";
import { jsonKind } from "../../engine/fields/json";
import type { FieldKind } from "../../engine/fields/kind";
import { failingWith } from "../../engine/i18n/zod-messages";
import { sentences } from "../../engine/i18n/translatable";
import type { Column, Model } from "../../engine/model/metadata";
import { checkAmong, checkOptions, isObject } from "../../engine/options/check-options";
import { OPTIONS } from "../../engine/options/options";
import { Refusal, withErrorContext } from "../../engine/refusal";
import { changedFields } from "./history";
import { findIssues, inWords } from "./issues";
import { type Holder, holderOf } from "./parts";
import { describeSchema, shapeOf } from "./shape";

declare module "../../engine/fields/kind" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface FieldKind<Value> {
    /** Set for a Json column that has a schema. Its parts have a field for each key. */
    typedJson?: Holder & { schema: z.ZodType };
  }
}

/** Dotted keys, in which rows have no number. */
type KeysOf<Value, Depth extends unknown[] = []> = Depth["length"] extends 5
  ? never
  : Value extends Date
    ? never
    : Value extends readonly (infer Item)[]
      ? KeysOf<Item, [...Depth, 1]>
      : Value extends object
        ? {
            [Key in keyof Value & string]-?: Key | `${Key}.${KeysOf<Value[Key], [...Depth, 1]>}`;
          }[keyof Value & string]
        : never;

/** A schema has its own rules. Access is given to the column as a whole, so no key can be a secret. */
const NOT_FOR_KEYS = ["where", "choice", "secret"] as const;

type KeyOptions = Omit<FieldOptions, (typeof NOT_FOR_KEYS)[number] | "kind" | "labels" | "tones"> &
  Pick<FieldOptions<string>, "labels" | "tones"> & { kind?: FieldKind<never> | FieldKind };

const MOST_ISSUES = 5;

/** The `kind` of a Json column whose value must fit a zod schema. `fields` has a field's options for each key. */
export function json<Schema extends z.ZodType>(
  schema: Schema,
  fields: { [Key in KeysOf<z.input<Schema>>]?: KeyOptions } = {},
): FieldKind<never> {
  if (!isObject(schema) || !("_zod" in schema)) throw new Refusal("json() takes a schema of zod 4.");
  const options = fields as Record<string, FieldOptions | undefined>;
  const shape = shapeOf(describeSchema(schema));

  function compile(model: Model, column: Column): FieldKind {
    if (column.type !== "Json" || column.list)
      throw new Refusal("json() is for a Json column that is not a list.");
    for (const [key, given = {}] of Object.entries(options))
      withErrorContext(`key "${key}"`, () => checkKeyOptions(given));
    const known: string[] = [];
    const holder = holderOf({ model, options, known }, shape, [column.name]);
    for (const key of Object.keys(options)) checkAmong("fields", key, known);
    const plain = jsonKind(column);
    return {
      ...plain,
      typedJson: { ...holder, schema },
      schema: (locale) =>
        plain.schema(locale).superRefine((value, context) => {
          const issues = findIssues(schema, value, locale).slice(0, MOST_ISSUES);
          const text = sentences(...issues.map((issue) => inWords(issue, issue.path)));
          if (issues.length > 0) context.addIssue({ code: "custom", ...failingWith(text) });
        }),
      split: (whole, [old, now]) =>
        changedFields(holder, whole, [old, now]).map((field) => ({
          field,
          values: [field.get(old), field.get(now)],
        })),
    };
  }

  // The history compiles a field for each of its entries.
  const compiled = new WeakMap<Column, FieldKind>();
  const kind: FieldKind = {
    ...jsonKind({ list: false }),
    forColumn: (model, column) =>
      compiled.get(column) ?? (compiled.set(column, compile(model, column)).get(column) as FieldKind),
  };
  return kind as FieldKind<never>;
}

function checkKeyOptions(given: FieldOptions): void {
  checkOptions(given, OPTIONS.field);
  const unfit = NOT_FOR_KEYS.find((name) => name in given);
  if (unfit) throw new Refusal(`"${unfit}" is not for a key of a Json column.`);
}
