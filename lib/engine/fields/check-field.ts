import {
  ADD_ITS_PLUGIN,
  checkAmong,
  checkOptions,
  type OptionTables,
  withAdded,
} from "../options/check-options";
import { OPTIONS } from "../options/options";
import { Refusal } from "../refusal";
import type { Field } from "./field";
import { isFileField } from "./file";
import { TONES } from "./kind";

const TYPED_INPUTS = [
  "text",
  "textarea",
  "markdown",
  "email",
  "url",
  "tel",
  "password",
  "number",
  "date",
  "date-time",
];
const FILE_INPUTS = ["file", "image"];

/** Any other name is that of one of the application's own components. */
export const BUILT_IN_INPUTS = [
  ...TYPED_INPUTS,
  ...FILE_INPUTS,
  "checkbox",
  "select",
  "checkboxes",
  "picker",
];

export function hasOwnInput({ input }: Field): boolean {
  return !BUILT_IN_INPUTS.includes(input);
}

export function checkFieldOptions({ plugins }: { plugins: OptionTables[] }, options: object): void {
  checkOptions(options, withAdded(OPTIONS.field, plugins, "fieldOptions"), ADD_ITS_PLUGIN);
}

/** Refuses the options that do not suit what the field holds. */
export function checkField(field: Field): void {
  const { input, kind, target, where, choice, tones = {}, labels = {} } = field;
  if (BUILT_IN_INPUTS.includes(input)) checkAmong("input", input, inputsFor(field));
  if (!target && (where ?? choice))
    throw new Refusal(`"${where ? "where" : "choice"}" is for a relation, and this field is not one.`);
  for (const value of Object.keys(labels)) {
    if (!kind.choices) throw new Refusal('"labels" is for a field with choices, such as an enum.');
    checkChoice("labels", value, field);
  }
  for (const [value, tone] of Object.entries(tones)) {
    if (!kind.choices) throw new Refusal('"tones" is for a field with choices, such as an enum.');
    checkChoice("tones", value, field);
    checkAmong(`tones.${value}`, tone, TONES);
  }
}

/** `fields` are those of its section. */
export function checkShowWhen({ showWhen = {} }: Field, fields: Field[]): void {
  for (const [name, values] of Object.entries(showWhen)) {
    const other = fields.find((field) => field.name === name);
    if (!other) throw new Refusal(`showWhen names "${name}", which is not a field of this section. Add it.`);
    if (!Array.isArray(values)) throw new Refusal(`showWhen.${name} must be an array of values.`);
    for (const value of other.kind.choices ? values.filter((each) => each !== "") : [])
      checkChoice(`showWhen.${name}`, value, other);
  }
}

function checkChoice(option: string, given: unknown, { kind }: Field): void {
  if (!kind.load) checkAmong(option, given, kind.choices?.map(({ value }) => value) ?? []);
}

function inputsFor(field: Field): string[] {
  const { target, kind } = field;
  if (isFileField(field)) return FILE_INPUTS;
  if (field.file) return [kind.input, "text"];
  if (target) return target.multiple ? ["picker", "checkboxes"] : ["picker", "select", "checkboxes"];
  return kind.choices ? [...new Set([kind.input, "select", "checkboxes", "text"])] : TYPED_INPUTS;
}
