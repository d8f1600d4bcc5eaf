import { z } from "zod";
import { named } from "../model/lookup";
import type { Column } from "../model/metadata";
import { humanize } from "../wording";
import { displayValue, type FieldKind } from "./kind";

export const NOT_A_CHOICE = "Choose one of the options offered.";

export function choiceKind(column: Column): FieldKind<string> {
  const values = column.choices ?? [];
  const schema = z.enum(values, NOT_A_CHOICE);
  return {
    input: "select",
    choices: values.map((value) => ({ value, label: humanize(value) })),
    schema: () => schema,
    format: (value) => value,
    display: humanize,
  };
}

export function withLabels(kind: FieldKind, labels?: Partial<Record<string, string>>): FieldKind {
  if (!labels || !kind.choices) return kind;
  return {
    ...kind,
    choices: kind.choices.map((choice) => ({
      ...choice,
      label: named(labels, choice.value) ?? choice.label,
    })),
    display: (value, locale) => named(labels, String(value)) ?? displayValue(kind, value, locale),
  };
}
