import type { ReactNode } from "react";
import type { InputProps } from "./input-props";

export function TextareaInput({ field, control }: InputProps): ReactNode {
  return (
    <textarea
      {...control}
      className="control field-sizing-content max-h-96 min-h-20"
      rows={3}
      placeholder={field.placeholder}
      defaultValue={field.text}
    />
  );
}
