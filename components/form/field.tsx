import { memo, type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { INTENT, seenName } from "../../lib/engine/forms/names";
import type { FieldView } from "../../lib/engine/forms/view";
import { useSettings } from "../shell/settings";
import { useTranslator } from "../shell/translations";
import { HiddenFields } from "../ui/hidden-fields";
import { ConflictChoice } from "./conflict-choice";
import { INPUTS } from "./inputs/inputs";
import { TextInput } from "./inputs/text";
import { ReadOnlyValue } from "./read-only-value";
import { BelowField } from "./sections/below-field";
import { textOfField } from "./typed-text";
import { useCheck } from "./use-check";
import { useInputsOf } from "./use-inputs-of";

interface Props {
  field: FieldView;
  /** In a table, whose heading labels the column except on a narrow screen. */
  inTable?: boolean;
}

const WIDE = ["textarea", "markdown", "image", "staple:cards", "staple:json"];

export const Field = memo(function Field({ field, inTable }: Props): ReactNode {
  const t = useTranslator();
  const { name, label, help, seen, conflict, revision } = field;
  const { error, onBlur } = useCheck(field);
  // Without JavaScript an input stays, and says when it counts. In a table it keeps its cell.
  const hiding = useIsDormant(field) ? (inTable ? "script:invisible" : "script:hidden") : "";
  const width =
    !inTable && (WIDE.includes(field.input) || field.isWide || field.multiple || conflict)
      ? "col-span-full"
      : "";
  const labelClass = inTable ? "font-medium sm:sr-only" : "font-medium";
  const { components, inputs } = useSettings();
  const hadFocus = useRef(false);
  // A new revision replaces the input, which would drop the focus.
  useLayoutEffect(() => {
    if (hadFocus.current && document.activeElement === document.body) document.getElementById(name)?.focus();
  }, [name, revision]);

  if (seen === undefined) {
    return (
      <dl id={name} data-width={field.width} className={`min-w-0 space-y-1.5 ${width} ${hiding}`}>
        <dt className={`text-muted ${labelClass}`}>{label}</dt>
        <dd className={field.html ? undefined : "wrap-anywhere whitespace-pre-wrap"}>
          <ReadOnlyValue field={field} />
        </dd>
      </dl>
    );
  }

  const Input =
    components?.inputs?.[field.input] ?? inputs?.[field.input] ?? INPUTS[field.input] ?? TextInput;
  const notes = [error && `${name}-error`, help && `${name}-help`].filter(Boolean).join(" ");
  const control = {
    id: name,
    name,
    accessKey: field.accessKey,
    "aria-invalid": error ? true : undefined,
    "aria-required": field.required,
    "aria-describedby": notes || undefined,
  };
  const input = <Input key={revision ?? 0} field={field} control={control} />;
  return (
    <div
      data-field={name}
      data-width={field.width}
      className={`flex min-w-0 flex-col gap-1.5 ${width} ${hiding}`}
      onFocus={() => (hadFocus.current = true)}
      onBlur={(event) => {
        queueMicrotask(() => (hadFocus.current &&= !event.target.isConnected));
        onBlur(event);
      }}
    >
      {field.input === "checkbox" ? (
        <label className="min-h-control flex w-fit items-center gap-2 font-medium sm:mt-auto">
          {input} <span className={labelClass}>{label}</span>
        </label>
      ) : (
        <>
          <label
            id={`${name}-label`}
            htmlFor={name}
            className={`w-fit ${labelClass} ${field.required ? "required" : ""}`}
          >
            {label}
          </label>
          {input}
        </>
      )}
      <input type="hidden" name={seenName(name)} value={seen} />
      {field.controls && <HiddenFields values={field.controls} />}
      {error && (
        <p
          id={`${name}-error`}
          role={error === field.error ? undefined : "alert"}
          className="text-danger text-xs font-medium"
        >
          {error}
        </p>
      )}
      {field.dependsOn && (
        <button name={INTENT} value="show" className="link script:hidden min-h-6 w-fit text-xs">
          {t("Update these choices")}
        </button>
      )}
      {help && (
        <p id={`${name}-help`} className="text-muted text-xs">
          {help}
        </p>
      )}
      {field.condition && <p className="text-muted script:hidden text-xs">{field.condition}</p>}
      {conflict && <ConflictChoice key={conflict.replace} field={field} conflict={conflict} />}
      {!inTable && <BelowField name={name} />}
    </div>
  );
});

/** Whether the field does not count as the form is filled in now. A `showWhen` is decided here, with no request. */
function useIsDormant(field: FieldView): boolean {
  const { showWhen = [], dormant = false } = field;
  const [verdict, setVerdict] = useState({ field, dormant });
  useInputsOf(
    showWhen.map(({ name }) => name),
    () => {
      const isMet = showWhen.every(({ name, values }) => {
        const other = document.getElementById(name)?.closest("[data-field]");
        return other && values.includes(textOfField(other, { name }));
      });
      setVerdict({ field, dormant: !isMet });
    },
  );
  return (verdict.field === field ? verdict.dormant : dormant) && !field.error;
}
