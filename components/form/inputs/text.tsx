import type { ComponentProps, ReactNode } from "react";
import { AffixedInput } from "./affixed";
import type { InputProps } from "./input-props";

// Only the keyboard differs: type="email" and type="number" would alter or drop what was typed.
const KEYBOARDS: Record<string, ComponentProps<"input">["inputMode"]> = {
  email: "email",
  tel: "tel",
  url: "url",
};

export function PasswordInput({ field, control }: InputProps): ReactNode {
  return <AffixedInput {...control} field={field} type="password" autoComplete="new-password" />;
}

export function TextInput({ field, control }: InputProps): ReactNode {
  return (
    <AffixedInput {...control} field={field} defaultValue={field.text} inputMode={KEYBOARDS[field.input]} />
  );
}
