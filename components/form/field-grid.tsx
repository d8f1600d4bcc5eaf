import type { ReactNode } from "react";
import type { FieldView } from "../../lib/engine/forms/view";
import { Field } from "./field";

export function FieldGrid({ fields }: { fields: FieldView[] }): ReactNode {
  // Read-only numbers at the end are shown as the totals of an invoice are, unless only the user's role locks them.
  const run = fields.slice(fields.findLastIndex((field) => !isReadOnlyNumber(field)) + 1);
  const totals = run.length > 1 && run.some(({ isFigure }) => isFigure) ? run : [];
  const others = fields.slice(0, fields.length - totals.length);
  return (
    <>
      <div className={others.some(({ width }) => width) ? "fields fields-sized" : "fields"}>
        {others.map(renderField)}
      </div>
      {totals.length > 0 && <div className="totals">{totals.map(renderField)}</div>}
    </>
  );
}

function renderField(field: FieldView): ReactNode {
  return <Field key={field.name} field={field} />;
}

function isReadOnlyNumber({ seen, input, width }: FieldView): boolean {
  return seen === undefined && input === "number" && !width;
}
