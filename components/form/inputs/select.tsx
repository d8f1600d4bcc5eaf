import type { ReactNode } from "react";
import type { InputProps } from "./input-props";

export function SelectInput({ field, control }: InputProps): ReactNode {
  const { text, choices = [], required } = field;
  // A select cannot hold a value that it does not list, and would quietly change it.
  const isListed = text === "" || choices.some(({ value }) => value === text);
  const options = isListed ? choices : [field.picked?.[0] ?? { value: text, label: text }, ...choices];
  return (
    <select {...control} className="control" defaultValue={text}>
      {(!required || text === "") && <option value="">{required ? "Choose…" : "–"}</option>}
      {options.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}
