import type { ComponentProps, ReactNode } from "react";
import { useTranslator } from "../../shell/translations";
import type { InputProps } from "./input-props";

/** A choice between values that may be long, each under its `detail`. */
export function CardsInput({ field, control: { id, name } }: InputProps): ReactNode {
  const t = useTranslator();
  return (
    <div
      id={id}
      tabIndex={-1}
      role="radiogroup"
      aria-labelledby={`${id}-label`}
      className="grid gap-2 sm:grid-cols-2"
    >
      {field.choices?.map(({ value, label, detail }) => (
        <ChoiceCard
          key={value}
          name={name}
          value={value}
          defaultChecked={value === field.text}
          wide={!detail}
        >
          {detail && <span className="text-muted block truncate text-xs">{detail}</span>}
          <span className="block wrap-anywhere whitespace-pre-wrap">{label || <i>{t("Empty")}</i>}</span>
        </ChoiceCard>
      ))}
    </div>
  );
}

export function ChoiceCard({
  wide,
  children,
  ...radio
}: ComponentProps<"input"> & { wide?: boolean }): ReactNode {
  return (
    <label
      className={`has-checked:border-accent has-checked:bg-accent-soft flex min-w-0 cursor-pointer gap-2 rounded-md border p-3 ${wide ? "col-span-full" : ""}`}
    >
      <input type="radio" {...radio} className="mt-0.5 size-4 shrink-0" />
      <span className="min-w-0">{children}</span>
    </label>
  );
}
