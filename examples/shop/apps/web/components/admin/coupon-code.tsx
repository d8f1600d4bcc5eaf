import type { ReactNode } from "react";
import { type InputProps, useRow } from "staple/ui";

/** A code such as SPRING20 fills in its row's discount, unless that is filled in already. */
export function CouponCode({ field, control }: InputProps): ReactNode {
  const { values, setValue } = useRow(field);
  return (
    <input
      {...control}
      className="control"
      defaultValue={field.text}
      onBlur={({ target }) => {
        const percent = /(?<!\d)\d\d?$/.exec(target.value)?.[0];
        if (percent && !values.percentOff) setValue("percentOff", percent);
      }}
    />
  );
}
