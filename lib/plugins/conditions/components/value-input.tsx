import type { ReactNode } from "react";
import type { FieldView } from "../builder/view";
import { useBuilderTools } from "./builder-context";
import { Picker } from "./picker";

interface Props {
  id: string;
  field: FieldView;
  errorId?: string;
}

export function ValueInput({ id, field: { input, values, picker, type }, errorId }: Props): ReactNode {
  const { texts, dates, nameOf } = useBuilderTools();
  if (picker) return <Picker id={id} picker={picker} values={values} />;
  const common = { name: nameOf(id, "value"), className: "control" };
  const checked = { "aria-invalid": errorId ? true : undefined, "aria-describedby": errorId };
  const [first, day, amount, unit] = values;
  if (input === "text")
    return (
      <input
        {...common}
        {...checked}
        aria-label={texts.value}
        defaultValue={first}
        inputMode={type === "number" ? "decimal" : undefined}
      />
    );
  if (input !== "date") return null;
  return (
    <>
      <select {...common} aria-label={texts.value} defaultValue={first}>
        {dates.choices.map(({ value, label, takes }) => (
          <option key={value} value={value} data-takes={takes}>
            {label}
          </option>
        ))}
      </select>
      <input {...common} {...checked} type="date" data-for="day" aria-label={texts.day} defaultValue={day} />
      <input
        {...common}
        {...checked}
        inputMode="numeric"
        data-for="amount"
        aria-label={texts.amount}
        defaultValue={amount}
      />
      <select {...common} data-for="amount" aria-label={texts.unit} defaultValue={unit}>
        {dates.units.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </>
  );
}
