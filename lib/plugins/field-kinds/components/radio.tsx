import type { ReactNode } from "react";
import type { InputProps } from "../../../../components/form/inputs/input-props";
import { useFormServices } from "../../../../components/form/form-context";
import { TextInput } from "../../../../components/form/inputs/text";
import { useTranslator } from "../../../../components/shell/translations";
import type { Choice } from "../../../engine/fields/kind";

export function RadioInput({ field, control }: InputProps): ReactNode {
  const t = useTranslator();
  const { PickerInput } = useFormServices();
  const { text, required, choices } = field;
  const { id, name, accessKey, ...aria } = control;
  if (!choices)
    return field.picked ? (
      <PickerInput field={field} control={control} />
    ) : (
      <TextInput field={field} control={control} />
    );
  const isListed = text === "" || choices.some(({ value }) => value === text);
  const options: Choice[] = [
    ...(isListed ? [] : [{ value: text, label: t("{choice} (not on offer)", { choice: text }) }]),
    ...choices,
    // A radio button cannot be unticked.
    ...(required ? [] : [{ value: "", label: t("None") }]),
  ];
  const layout = options.some(({ detail }) => detail) ? "flex-col" : "flex-wrap items-center";
  return (
    <div
      {...aria}
      id={id}
      tabIndex={-1}
      role="radiogroup"
      aria-labelledby={`${id}-label`}
      className={`min-h-control flex gap-x-4 gap-y-1 ${layout}`}
    >
      {options.map(({ value, label, detail, tone }, index) => (
        <label key={value} className="flex min-h-7 w-fit cursor-pointer items-center gap-2">
          <input
            type="radio"
            name={name}
            value={value}
            defaultChecked={value === text}
            accessKey={index === 0 ? accessKey : undefined}
            className="size-4 shrink-0"
          />
          <span className={tone ? "badge" : value ? undefined : "text-muted"} data-tone={tone}>
            {label}
          </span>
          {detail && <span className="text-muted text-xs">{detail}</span>}
        </label>
      ))}
    </div>
  );
}
