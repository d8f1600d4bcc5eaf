import type { ComponentType } from "react";
import { CheckboxInput } from "./checkbox";
import type { InputProps } from "./input-props";
import { PickerInput } from "./picker";
import { SelectInput } from "./select";
import { TextareaInput } from "./textarea";

/** By a field's `input`. Any other is a line of text. */
export const INPUTS: Record<string, ComponentType<InputProps> | undefined> = {
  textarea: TextareaInput,
  checkbox: CheckboxInput,
  select: SelectInput,
  picker: PickerInput,
};
