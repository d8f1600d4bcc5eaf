import { type FocusEvent, useState } from "react";
import type { FieldView } from "../../lib/engine/forms/view";
import { useFormServices } from "./form-context";

interface Check {
  error?: string;
  onBlur: (event: FocusEvent<HTMLElement>) => void;
}

/** A field's error: that of the last save, until the field has been checked again. */
export function useCheck(field: FieldView): Check {
  const { ask } = useFormServices();
  const [checked, setChecked] = useState<{ field: FieldView; error?: string }>();
  return {
    error: checked?.field === field ? checked.error : field.error,
    onBlur({ currentTarget: element, relatedTarget }) {
      if (element.contains(relatedTarget)) return;
      import("./check-field")
        .then(({ checkField }) => checkField(field, element, ask))
        .then((answer) => answer && setChecked({ field, error: answer.error }))
        // Without a connection, the save validates it.
        .catch(() => null);
    },
  };
}
