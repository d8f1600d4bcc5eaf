import type { ReactNode } from "react";
import type { FieldView } from "@/lib/engine/forms/view";
import { Field } from "./field";

export function FieldGrid({ fields }: { fields: FieldView[] }): ReactNode {
  return (
    <div className="grid gap-4 empty:hidden sm:grid-cols-2">
      {fields.map((field) => (
        <Field key={field.name} field={field} />
      ))}
    </div>
  );
}
