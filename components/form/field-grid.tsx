import type { ReactNode } from "react";
import type { FieldView } from "../../lib/engine/forms/view";
import { Field } from "./field";

export function FieldGrid({ fields }: { fields: FieldView[] }): ReactNode {
  const start = fields.findLastIndex((field) => !isFigure(field)) + 1;
  const totals = fields.length - start > 1 ? fields.slice(start) : [];
  const others = fields.slice(0, fields.length - totals.length);
  const isSized = others.some(({ width }) => width);
  return (
    <>
      <div className={isSized ? "fields fields-sized" : "fields"}>
        {others.map((field) =>
          isSized ? (
            <div key={field.name} data-width={field.conflict ? "full" : field.width}>
              <Field field={field} />
            </div>
          ) : (
            <Field key={field.name} field={field} />
          ),
        )}
      </div>
      {totals.length > 0 && (
        <div className="totals">
          {totals.map((field) => (
            <Field key={field.name} field={field} />
          ))}
        </div>
      )}
    </>
  );
}

/** Several of these at the end of a section are shown as the totals of an invoice are. */
function isFigure({ seen, input, width }: FieldView): boolean {
  return seen === undefined && input === "number" && !width;
}
