import { type ReactNode, useState } from "react";
import type { RecordChoice } from "../../../lib/engine/records/choices";
import { useTranslator } from "../../shell/translations";
import type { InputProps } from "./input-props";
import { useChoices } from "./use-choices";

export function SelectInput({ field, control }: InputProps): ReactNode {
  const t = useTranslator();
  const { text, required } = field;
  const choices = useChoices(field);
  const [chosen, setChosen] = useState<RecordChoice | undefined>(
    field.picked?.[0] ?? { value: text, label: text },
  );
  // A select cannot hold a value that it does not list, and would quietly change it.
  const isListed = !chosen?.value || choices.some(({ value }) => value === chosen.value);
  const options = isListed
    ? choices
    : [{ ...chosen, label: t("{choice} (not on offer)", { choice: chosen.label }) }, ...choices];
  return (
    <select
      {...control}
      className="control"
      defaultValue={text}
      onChange={({ target }) =>
        setChosen(choices.find(({ value }) => value === target.value) ?? (target.value ? chosen : undefined))
      }
    >
      {(!required || text === "") && (
        <option value="">{field.placeholder ?? (required ? t("Choose…") : "–")}</option>
      )}
      {options.map(({ value, label, depth = 0 }) => (
        <option key={value} value={value}>
          {"\u00a0\u00a0\u00a0".repeat(depth) + label}
        </option>
      ))}
    </select>
  );
}
