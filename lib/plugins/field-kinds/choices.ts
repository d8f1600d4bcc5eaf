import { z } from "zod";
import { readRecords } from "../../engine/access/read-records";
import type { Reader } from "../../engine/access/record-reader";
import type { Context } from "../../engine/context";
import { NOT_A_CHOICE } from "../../engine/fields/choice";
import { type Choice, type FieldKind, type Tone, TONES } from "../../engine/fields/kind";
import { textKind } from "../../engine/fields/text";
import { type Translatable, verbatim } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import type { Column } from "../../engine/model/metadata";
import type { ModelName } from "../../engine/model/types";
import { checkAmong, checkOptions, type Shape } from "../../engine/options/check-options";
import { Forbidden, Refusal, withErrorContext } from "../../engine/refusal";
import type { User } from "../../engine/user";

export interface ChoiceOptions {
  /** The text that is stored. */
  value: string;
  /** What users see. By default the value. */
  label?: Translatable;
  /** A quieter text beside a radio button's label. */
  detail?: Translatable;
  /** The colour of its badge: "neutral", "accent", "success", "warning" or "danger". */
  tone?: Tone;
}

export const CHOICE_OPTIONS = {
  value: "text",
  label: "translatable",
  detail: "translatable",
  tone: "text",
} satisfies Shape;

export const CHOICES_FILTER = "choices";

type Given = readonly (string | ChoiceOptions)[];

/** A record lacks the fields that are hidden from the user. A choice with no value is left out. */
type FoundChoice = { [Name in keyof ChoiceOptions]?: ChoiceOptions[Name] | null };
type Found = readonly (string | null | undefined | FoundChoice)[];

type Query = (scope: {
  user: User;
  /** Reads a model under the user's access rules. */
  read: <M extends ModelName>(model: M) => Reader<M>;
}) => Found | Promise<Found>;

/** The `kind` of a String column that takes one of these values, or of those that a function returns for the user. */
export function choices(given: Given | Query): FieldKind<string> {
  if (typeof given === "function") return queriedKind(given);
  return withErrorContext("choices", () => {
    if (!Array.isArray(given) || given.length === 0)
      throw new Refusal("Give a list of choices, or a function.");
    const list = (given as Given).map((each) => (typeof each === "string" ? { value: each } : each));
    for (const [index, choice] of list.entries()) {
      checkOptions(choice, CHOICE_OPTIONS);
      if (choice.tone) checkAmong("tone", choice.tone, TONES);
      if (
        !isTypable(choice.value as unknown) ||
        list.findIndex(({ value }) => value === choice.value) < index
      )
        throw new Refusal(
          `Each value must be one line with no spaces around it, and differ from the rest. "${choice.value}" is not.`,
        );
    }
    return listedKind(list.map((choice) => ({ ...choice, label: choice.label ?? choice.value })));
  });
}

function isTypable(value: unknown): value is string {
  return typeof value === "string" && /^\S(.*\S)?$/.test(value);
}

function checkColumn({ type, list }: Column): void {
  if (type !== "String" || list) throw new Refusal("choices() is for a String column that is not a list.");
}

function listedKind(list: Choice<Translatable>[], column?: Column): FieldKind<string> {
  const labels = new Map(list.map(({ value, label }) => [value, label]));
  const offered = z
    .string()
    .trim()
    .refine((value) => labels.has(value), NOT_A_CHOICE.key);
  return {
    input: "select",
    choices: list,
    // A value must fit its column too.
    schema: (locale) => (column ? offered.pipe(textKind(column, "text").schema(locale)) : offered),
    format: (value) => value,
    display: (value, locale) => translate(labels.get(value) ?? verbatim(value), locale),
    forColumn(_, given) {
      checkColumn(given);
      return listedKind(list, given);
    },
  };
}

/** Until it is loaded it offers nothing, and so accepts nothing. */
function queriedKind(query: Query, column?: Column, list: Choice<Translatable>[] = []): FieldKind<string> {
  return {
    ...listedKind(list, column),
    filter: CHOICES_FILTER,
    load: async (context) => queriedKind(query, column, await loadChoices(context, query)),
    forColumn(_, given) {
      checkColumn(given);
      return queriedKind(query, given);
    },
  };
}

async function loadChoices(context: Context, query: Query): Promise<Choice<Translatable>[]> {
  try {
    const given = await query({ user: context.user, read: (model) => readRecords(context, model) });
    const byValue = new Map<string, Choice<Translatable>>();
    for (const each of given) {
      const { value, label, detail, tone }: FoundChoice =
        (typeof each === "string" ? { value: each } : each) ?? {};
      if (!isTypable(value)) continue;
      byValue.set(value, {
        value,
        label: asData(label ?? value),
        ...(detail && { detail: asData(detail) }),
        ...(tone && { tone }),
      });
    }
    return [...byValue.values()];
  } catch (error) {
    // Someone who may not read the other model can still read this one.
    if (error instanceof Forbidden) return [];
    throw error;
  }
}

/** A text from the database is not looked up in the catalogues. */
function asData(text: Translatable): Translatable {
  return typeof text === "string" ? verbatim(text) : text;
}
