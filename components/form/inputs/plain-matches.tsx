import type { ReactNode } from "react";
import { searchedName } from "../../../lib/engine/forms/names";
import type { FieldView } from "../../../lib/engine/forms/view";
import type { RecordChoice } from "../../../lib/engine/records/choices";
import { useTranslator } from "../../shell/translations";

/** A picker's value and matches without JavaScript. Until a script takes over, they are hidden but still sent. */
export function PlainMatches({ field }: { field: FieldView }): ReactNode {
  const t = useTranslator();
  const { name, multiple, picked = [], choices } = field;
  const others = choices?.filter(({ value }) => !picked.some((own) => own.value === value)) ?? [];
  const none = !multiple && picked.length + others.length > 0 ? [{ value: "", label: t("None") }] : [];
  return (
    <fieldset
      aria-labelledby={`${name}-label`}
      className="script:hidden mt-1 max-h-64 min-w-0 overflow-y-auto"
    >
      <input type="hidden" name={searchedName(name)} value={field.search ?? ""} />
      {[...picked, ...others, ...none].map((choice) => (
        <label key={choice.value} className="option">
          <input
            type={multiple ? "checkbox" : "radio"}
            name={name}
            value={choice.value}
            defaultChecked={choice.value === "" ? picked.length === 0 : picked.includes(choice)}
            className="size-4 shrink-0"
          />
          <ChoiceLabel choice={choice} />
        </label>
      ))}
      {choices && <MatchNote count={choices.length} more={field.more} />}
    </fieldset>
  );
}

export function ChoiceLabel({
  choice: { label, detail, href },
  linked,
}: {
  choice: RecordChoice;
  linked?: boolean;
}): ReactNode {
  return (
    <span className="min-w-0 truncate in-[dd]:whitespace-normal">
      {linked && href ? (
        <a
          href={href}
          target="_blank"
          className="inline-block max-w-full truncate align-bottom font-medium -outline-offset-2 hover:underline in-[dd]:whitespace-normal"
        >
          {label}
        </a>
      ) : (
        <bdi>{label}</bdi>
      )}
      {detail && (
        <>
          {" "}
          <bdi className="text-muted">{detail}</bdi>
        </>
      )}
    </span>
  );
}

export function MatchNote({ count, more }: { count: number; more?: boolean }): ReactNode {
  const t = useTranslator();
  if (count > 0 && !more) return null;
  return (
    <p className="text-muted px-2 py-1.5">
      {t(more ? "There are more. Type more to narrow them down." : "Nothing matches.")}
    </p>
  );
}
