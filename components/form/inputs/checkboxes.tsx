import type { ReactNode } from "react";
import { useTranslator } from "../../shell/translations";
import type { InputProps } from "./input-props";
import { useChoices } from "./use-choices";

export function CheckboxesInput({
  field,
  control: { name, id, "aria-describedby": notes, "aria-invalid": invalid },
}: InputProps): ReactNode {
  const t = useTranslator();
  const { picked = [], multiple } = field;
  const offered = useChoices(field);
  const choices = [
    ...picked.filter(({ value }) => !offered.some((choice) => choice.value === value)),
    ...offered,
  ];
  return (
    <div
      id={id}
      tabIndex={-1}
      role="group"
      aria-labelledby={`${id}-label`}
      aria-describedby={notes}
      className="flex flex-wrap gap-x-5 gap-y-1"
    >
      {choices.length === 0 && <p className="text-muted">{t("There are none to choose from yet.")}</p>}
      {choices.map(({ value, label, detail, tone }) => (
        <label key={value} className="flex min-h-7 cursor-pointer items-center gap-2">
          <input
            type={multiple ? "checkbox" : "radio"}
            name={name}
            value={value}
            defaultChecked={
              field.picked ? picked.some((choice) => choice.value === value) : value === field.text
            }
            aria-invalid={invalid}
            className="size-4"
          />
          <span className={tone && "badge"} data-tone={tone}>
            {label}
          </span>
          {detail && <span className="text-muted text-xs">{detail}</span>}
        </label>
      ))}
    </div>
  );
}
