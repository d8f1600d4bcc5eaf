import { z } from "zod";
import type { Column } from "../model/metadata";
import { humanize } from "../wording";
import type { FieldKind } from "./kind";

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
