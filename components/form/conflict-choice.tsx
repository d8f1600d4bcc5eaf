import type { ReactNode } from "react";
import { keepName } from "../../lib/engine/forms/names";
import type { Conflict, FieldView } from "../../lib/engine/forms/view";
import { useTranslator } from "../shell/translations";

/** Neither is chosen at first, or the second half of a double click would overwrite the colleague. */
export function ConflictChoice({ field, conflict }: { field: FieldView; conflict: Conflict }): ReactNode {
  const t = useTranslator();
  const options = [
    { label: t("Keep mine"), value: conflict.replace, text: conflict.mine },
    { label: t("Keep theirs"), value: conflict.giveWay, text: conflict.theirs },
  ];
  return (
    <div role="radiogroup" aria-label={t("Value to keep")} className="grid gap-2 sm:grid-cols-2">
      {options.map(({ label, value, text }) => (
        <label
          key={label}
          className="has-checked:border-accent has-checked:bg-accent-soft flex cursor-pointer gap-2 rounded-md border p-3"
        >
          <input type="radio" name={keepName(field.name)} value={value} className="mt-0.5 size-4 shrink-0" />
          <span className="min-w-0">
            <span className="block font-medium">{label}</span>
            <span className="wrap-anywhere whitespace-pre-wrap">{text || <i>{t("Empty")}</i>}</span>
          </span>
        </label>
      ))}
    </div>
  );
}
