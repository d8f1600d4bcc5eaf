import type { ReactNode } from "react";
import { useInputsOf } from "../use-inputs-of";
import { AffixedInput } from "./affixed";
import type { InputProps } from "./input-props";
import { Reading } from "./reading";
import { useServerField } from "./use-server-field";

export function NumberInput({ field, control }: InputProps): ReactNode {
  const { answer, askSoon } = useServerField(field);
  useInputsOf(field.unitFrom ?? [], askSoon);
  // Plain digits are unambiguous, so the server need not be asked how it reads them.
  const onInput = (text: string): unknown =>
    (answer?.reading ?? field.reading ?? /\D/.test(text)) && askSoon();
  return (
    <>
      <AffixedInput
        {...control}
        field={answer ?? field}
        className="tabular-nums"
        defaultValue={field.text}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
      />
      <Reading field={answer ?? field} />
    </>
  );
}
