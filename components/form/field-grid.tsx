import type { ReactNode } from "react";
import type { FieldView } from "../../lib/engine/forms/view";
import { Field } from "./field";

export function FieldGrid({ fields }: { fields: FieldView[] }): ReactNode {
  return (
    <div className="fields">
      {fields.map((field) => (
        <Field key={field.name} field={field} />
      ))}
    </div>
  );
}
