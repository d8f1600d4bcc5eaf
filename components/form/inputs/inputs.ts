import dynamic from "next/dynamic";
import type { ComponentType } from "react";
import { CardsInput } from "./cards";
import { CheckboxInput } from "./checkbox";
import { CheckboxesInput } from "./checkboxes";
import { DateInput } from "./date";
import { FileInput } from "./file";
import type { InputProps } from "./input-props";
import { MarkdownInput } from "./markdown";
import { NumberInput } from "./number";
import { PickerInput } from "./picker";
import { SelectInput } from "./select";
import { PasswordInput } from "./text";
import { TextareaInput } from "./textarea";

/** By a field's `input`. Any other is a line of text. */
export const INPUTS: Record<string, ComponentType<InputProps> | undefined> = {
  password: PasswordInput,
  textarea: TextareaInput,
  markdown: MarkdownInput,
  "staple:json": dynamic(() => import("./json").then((module) => module.JsonInput)),
  "staple:cards": CardsInput,
  checkbox: CheckboxInput,
  select: SelectInput,
  checkboxes: CheckboxesInput,
  picker: PickerInput,
  number: NumberInput,
  date: DateInput,
  "date-time": DateInput,
  file: FileInput,
  image: FileInput,
};
