import type { ReactNode } from "react";
import type { InputProps } from "./input-props";

export function CheckboxInput({ field, control }: InputProps): ReactNode {
  return (
    <input
      {...control}
      type="checkbox"
      value="true"
      className="size-4"
      defaultChecked={field.text === "true"}
    />
  );
}
