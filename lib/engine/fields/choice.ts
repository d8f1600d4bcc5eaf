import { z } from "zod";
import { msg, type Translatable } from "../i18n/translatable";
import { translate } from "../i18n/translate";
import { named } from "../model/lookup";
import type { Column } from "../model/metadata";
import { humanize } from "../wording";
import { displayValue, type FieldKind, type Tone } from "./kind";

export const NOT_A_CHOICE = msg("Choose one of the options offered.");

export function choiceKind({ choices = [] }: Column): FieldKind<string> {
  return choiceOf(new Map(choices.map((value) => [value, humanize(value)])));
}

type ByValue<Each> = Partial<Record<string, Each>>;

export function withLabels(
  kind: FieldKind,
  labels: ByValue<Translatable> = {},
  tones?: ByValue<Tone>,
): FieldKind {
  if (!kind.choices) return kind;
  return {
    ...kind,
    choices: kind.choices.map((choice) => ({
      ...choice,
      label: named(labels, choice.value) ?? choice.label,
      ...(tones && named(tones, choice.value) && { tone: tones[choice.value] }),
    })),
    display(value, locale) {
      const label = named(labels, String(value));
      return label === undefined ? displayValue(kind, value, locale) : translate(label, locale);
    },
  };
}

/** A text that must be one of these, each with its label. */
export function choiceOf(given: Record<string, Translatable> | Map<string, Translatable>): FieldKind<string> {
  const labels = given instanceof Map ? given : new Map(Object.entries(given));
  const schema = z.enum([...labels.keys()], NOT_A_CHOICE.key);
  return {
    input: "select",
    choices: [...labels].map(([value, label]) => ({ value, label })),
    schema: () => schema,
    format: (value) => value,
    display: (value, locale) => translate(labels.get(value) ?? value, locale),
  };
}
