import { z } from "zod";
import type { Column } from "../model/metadata";
import type { FieldKind } from "./kind";

const schema = z.stringbool("Choose yes or no.");

/** A checkbox has two states, so a nullable Boolean is a select with three. */
export function booleanKind({ required }: Column): FieldKind<boolean> {
  return {
    input: required ? "checkbox" : "select",
    blank: required ? false : undefined,
    choices: [
      { value: "true", label: "Yes" },
      { value: "false", label: "No" },
    ],
    schema: () => schema,
    format: (value) => (required && !value ? "" : String(value)),
    display: (value) => (value ? "Yes" : "No"),
  };
}
