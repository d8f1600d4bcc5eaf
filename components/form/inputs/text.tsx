import type { ComponentProps, ReactNode } from "react";
import type { InputProps } from "./input-props";

// Only the keyboard differs: type="email" and type="number" would alter or drop what was typed.
const KEYBOARDS: Record<string, ComponentProps<"input">["inputMode"]> = {
  email: "email",
  tel: "tel",
  url: "url",
};

export function PasswordInput({ control }: InputProps): ReactNode {
  return <input {...control} type="password" autoComplete="new-password" className="control" />;
}

export function TextInput({ field, control }: InputProps): ReactNode {
  return (
    <input {...control} className="control" defaultValue={field.text} inputMode={KEYBOARDS[field.input]} />
  );
}
